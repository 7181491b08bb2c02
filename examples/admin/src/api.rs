//! The requests that the browser makes.

use std::rc::Rc;

use gloo_net::http::{Request, RequestBuilder, Response};
use serde::{Deserialize, Serialize};
use web_sys::{AbortSignal, UrlSearchParams};

const TIMEOUT_MS: u32 = 15_000;

#[derive(Clone, Deserialize, PartialEq, Serialize)]
pub struct Project {
    pub id: u32,
    pub name: String,
    pub owner: String,
}

/// What the browser knows after it has asked for a change.
pub enum Outcome {
    /// The change was made, and these are the projects now.
    Changed(Vec<Rc<Project>>),
    /// The change was certainly not made, for this reason.
    Unchanged(String),
    /// The request was sent, and no clear answer came. The server may have made the change.
    Unknown,
}

pub async fn load_projects() -> Option<Vec<Rc<Project>>> {
    let response = send(Request::get("/api/projects"), None).await.filter(Response::ok)?;
    response.json().await.ok()
}

pub async fn post_change(url: &str, fields: Option<UrlSearchParams>) -> Outcome {
    // `fetch` fails in the same way whether the request or its response was lost. Asking first
    // gives a certain answer in the commonest case, when the network or the server is down.
    if !send(Request::get("/health"), None).await.is_some_and(|response| response.ok()) {
        return Outcome::Unchanged("The server cannot be reached.".into());
    }
    let Some(response) = send(Request::post(url), fields).await else { return Outcome::Unknown };
    match response.status() {
        200..300 => response.json().await.map_or(Outcome::Unknown, Outcome::Changed),
        400..500 => Outcome::Unchanged(reason_for_refusal(&response).await),
        // A proxy also answers 502 or 504 when the server has done the work too slowly.
        _ => Outcome::Unknown,
    }
}

/// Our server gives its reasons as plain text. A proxy's error page is not fit to show.
async fn reason_for_refusal(response: &Response) -> String {
    let content_type = response.headers().get("content-type").unwrap_or_default();
    match response.text().await {
        Ok(text) if content_type.starts_with("text/plain") && !text.is_empty() => text,
        _ => format!("The server refused the request, with status {}.", response.status()),
    }
}

async fn send(request: RequestBuilder, body: Option<UrlSearchParams>) -> Option<Response> {
    let timeout = AbortSignal::timeout_with_u32(TIMEOUT_MS);
    let request = request.header("Accept", "application/json").abort_signal(Some(&timeout));
    request.body(body).ok()?.send().await.ok()
}
