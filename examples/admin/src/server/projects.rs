//! Keeps the projects, and changes them for the app or for a plain form.

use std::sync::Arc;

use axum::extract::{Form, Path, State};
use axum::http::{header, HeaderMap, StatusCode};
use axum::response::{IntoResponse, Json, Redirect, Response};
use serde::Deserialize;
use tokio::sync::Mutex;

use crate::api::Project;

pub type Projects = Arc<Mutex<Vec<Project>>>;

pub fn samples() -> Projects {
    let samples =
        [(1, "Website", "Design"), (2, "Billing", "Finance"), (3, "Mobile app", "Product")];
    let samples =
        samples.map(|(id, name, owner)| Project { id, name: name.into(), owner: owner.into() });
    Arc::new(Mutex::new(samples.to_vec()))
}

pub async fn list(State(projects): State<Projects>) -> Json<Vec<Project>> {
    Json(projects.lock().await.clone())
}

#[derive(Deserialize)]
pub struct Fields {
    name: String,
    owner: String,
}

pub async fn save(
    State(projects): State<Projects>,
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

pub async fn delete(
    State(projects): State<Projects>,
    Path(id): Path<u32>,
    headers: HeaderMap,
) -> Response {
    let mut projects = projects.lock().await;
    if matches!(projects.as_slice(), [last] if last.id == id) {
        return (StatusCode::CONFLICT, "The last project cannot be deleted.").into_response();
    }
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
