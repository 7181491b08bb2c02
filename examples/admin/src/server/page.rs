//! Renders the app into a document.

use axum::extract::State;
use axum::http::{header, StatusCode, Uri};
use axum::response::{Html, IntoResponse, Response};
use yew_composition::server::ServerRenderer;
use yew_router::history::{History, MemoryHistory};
use yew_router::Routable;

use super::projects::Projects;
use crate::app::{App, AppProps};
use crate::route::Route;

const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:; \
    base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

pub async fn render(State(projects): State<Projects>, uri: Uri) -> Response {
    let projects = projects.lock().await.clone();
    let status = match Route::recognize(uri.path()) {
        Some(Route::List) => StatusCode::OK,
        Some(Route::Edit { id }) if projects.iter().any(|it| it.id == id) => StatusCode::OK,
        _ => StatusCode::NOT_FOUND,
    };
    // A "</script>" in a name must not end the element.
    let json = serde_json::json!(projects).to_string().replace('<', "\\u003c");
    let props = move || AppProps { history: history_at(&uri).into(), projects };
    let page = ServerRenderer::<App>::with_props(props).render_page().await;
    let (head, body) = (page.head(), page.body());
    let document = format!(
        r#"<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/menu.css">
    <link rel="stylesheet" href="/assets/style.css">
    <script type="module" src="/assets/boot.js"></script>
    <script type="application/json" id="projects">{json}</script>
    {head}
  </head>
  <body><div id="app">{body}</div></body>
</html>"#
    );
    (status, [(header::CONTENT_SECURITY_POLICY, POLICY)], Html(document)).into_response()
}

fn history_at(uri: &Uri) -> MemoryHistory {
    let query: Vec<(String, String)> =
        serde_urlencoded::from_str(uri.query().unwrap_or_default()).unwrap_or_default();
    let history = MemoryHistory::new();
    history.replace_with_query(uri.path(), query).expect("pairs of text are a query");
    history
}
