mod config;
mod origin;
mod page;
mod projects;

use axum::http::{header, HeaderValue};
use axum::middleware::{from_fn_with_state, map_response};
use axum::response::Response;
use axum::routing::{get, post};
use tokio::net::TcpListener;
use tower_http::services::ServeDir;
use yew_composition::Menu;

use config::Config;

pub async fn serve() -> Result<(), Box<dyn std::error::Error>> {
    let Config { address, assets, public_origin } = Config::from_env()?;
    let router = axum::Router::new()
        .route("/projects/{id}", get(page::render).post(projects::save))
        .route("/projects/{id}/delete", post(projects::delete))
        .route("/api/projects", get(projects::list))
        .route("/health", get("ok"))
        .route("/menu.css", get(([(header::CONTENT_TYPE, "text/css")], Menu::STYLE_SHEET)))
        .nest_service("/assets", ServeDir::new(assets).precompressed_gzip())
        .fallback(page::render)
        .layer(from_fn_with_state(public_origin, origin::refuse_other_origins))
        .layer(map_response(require_revalidation))
        .with_state(projects::samples());

    let listener = TcpListener::bind(address).await.map_err(|error| {
        format!("cannot listen on {address}: {error}. Choose another ADDRESS or PORT")
    })?;
    println!("http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, router).await?)
}

/// The files keep their names in a new release, and an old wasm cannot hydrate a new page.
async fn require_revalidation(mut response: Response) -> Response {
    response.headers_mut().insert(header::CACHE_CONTROL, HeaderValue::from_static("no-cache"));
    response
}
