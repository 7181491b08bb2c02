use std::net::Ipv4Addr;
use std::sync::Arc;
use std::{env, io};

use axum::extract::{Form, Path, Request, State};
use axum::http::{header, HeaderMap, Method, StatusCode, Uri};
use axum::middleware::{from_fn, Next};
use axum::response::{Html, IntoResponse, Json, Redirect, Response};
use axum::routing::{get, post};
use serde::Deserialize;
use tokio::net::TcpListener;
use tokio::sync::Mutex;
use tower_http::services::ServeDir;
use yew_composition::server::ServerRenderer;
use yew_composition::Menu;
use yew_router::history::{History, MemoryHistory};
use yew_router::Routable;

use crate::app::{App, AppProps, Route};
use crate::store::Project;

const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:; \
    base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

type Projects = State<Arc<Mutex<Vec<Project>>>>;

pub async fn serve() -> io::Result<()> {
    let samples =
        [(1, "Website", "Design"), (2, "Billing", "Finance"), (3, "Mobile app", "Product")];
    let samples =
        samples.map(|(id, name, owner)| Project { id, name: name.into(), owner: owner.into() });
    let router = axum::Router::new()
        .route("/projects/{id}", get(page).post(save))
        .route("/projects/{id}/delete", post(delete))
        .route("/menu.css", get(([(header::CONTENT_TYPE, "text/css")], Menu::STYLE_SHEET)))
        .nest_service("/assets", ServeDir::new(env::var("ASSETS").unwrap_or("target/admin".into())))
        .fallback(page)
        .layer(from_fn(refuse_other_sites))
        .with_state(Arc::new(Mutex::new(samples.to_vec())));

    let port = env::var("PORT").map_or(Ok(3000), |port| port.parse());
    let port: u16 = port.map_err(|_| io::Error::other("PORT must be a number up to 65535"))?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("http://{}", listener.local_addr()?);
    axum::serve(listener, router).await
}

async fn page(State(projects): Projects, uri: Uri) -> Response {
    let projects = projects.lock().await.clone();
    let status = match Route::recognize(uri.path()) {
        Some(Route::List) => StatusCode::OK,
        Some(Route::Edit { id }) if projects.iter().any(|it| it.id == id) => StatusCode::OK,
        _ => StatusCode::NOT_FOUND,
    };
    // A "</script>" in a name must not end the element.
    let json = serde_json::json!(projects).to_string().replace('<', "\\u003c");
    let props = move || AppProps { history: history_at(&uri).into(), projects };
    let app = ServerRenderer::<App>::with_props(props).render().await;
    let page = format!(
        r#"<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Projects</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/menu.css">
  <link rel="stylesheet" href="/assets/style.css">
  <script type="module" src="/assets/boot.js"></script>
  <script type="application/json" id="projects">{json}</script>
  <div id="app">{app}</div>
</html>"#
    );
    (status, [(header::CONTENT_SECURITY_POLICY, POLICY)], Html(page)).into_response()
}

fn history_at(uri: &Uri) -> MemoryHistory {
    let query: Vec<(String, String)> =
        serde_urlencoded::from_str(uri.query().unwrap_or_default()).unwrap_or_default();
    let history = MemoryHistory::new();
    history.replace_with_query(uri.path(), query).expect("pairs of text are a query");
    history
}

#[derive(Deserialize)]
struct Fields {
    name: String,
    owner: String,
}

async fn save(
    State(projects): Projects,
    Path(id): Path<u32>,
    headers: HeaderMap,
    Form(fields): Form<Fields>,
) -> Response {
    let [name, owner] = [fields.name, fields.owner].map(|text| text.trim().to_owned());
    if [&name, &owner].iter().any(|text| !(1..=60).contains(&text.chars().count())) {
        let message = "Give a name and an owner, of up to 60 characters each.";
        return (StatusCode::UNPROCESSABLE_ENTITY, message).into_response();
    }
    let mut projects = projects.lock().await;
    let Some(project) = projects.iter_mut().find(|project| project.id == id) else {
        return (StatusCode::NOT_FOUND, "The project has been deleted.").into_response();
    };
    *project = Project { id, name, owner };
    changed(&projects, &headers)
}

async fn delete(State(projects): Projects, Path(id): Path<u32>, headers: HeaderMap) -> Response {
    let mut projects = projects.lock().await;
    projects.retain(|project| project.id != id);
    changed(&projects, &headers)
}

/// The app gets the new projects, and a plain form is sent on to the list.
fn changed(projects: &[Project], headers: &HeaderMap) -> Response {
    match headers.get(header::ACCEPT).is_some_and(|accept| accept == "application/json") {
        true => Json(projects).into_response(),
        false => Redirect::to("/").into_response(),
    }
}

/// Any page that the user visits could post a form here.
async fn refuse_other_sites(request: Request, next: Next) -> Response {
    let is_foreign =
        request.headers().get("sec-fetch-site").is_some_and(|site| site != "same-origin");
    if is_foreign && request.method() == Method::POST {
        return (StatusCode::FORBIDDEN, "Only the app's own pages can change a project.")
            .into_response();
    }
    next.run(request).await
}
