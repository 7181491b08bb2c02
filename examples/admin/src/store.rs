use std::rc::Rc;

use gloo_net::http::Request;
use serde::{Deserialize, Serialize};
use web_sys::{FormData, HtmlFormElement, UrlSearchParams};
use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(Clone, Deserialize, PartialEq, Serialize)]
pub struct Project {
    pub id: u32,
    pub name: String,
    pub owner: String,
}

impl TableRow for Project {
    fn key(&self) -> Key {
        self.id.into()
    }
}

/// The projects as the server last gave them, and the state of the last request.
#[derive(Clone, PartialEq)]
pub struct Store {
    projects: UseStateHandle<Vec<Rc<Project>>>,
    is_busy: UseStateHandle<bool>,
    error: UseStateHandle<String>,
}

#[hook]
pub fn use_store(initial: &[Project]) -> Store {
    Store {
        projects: use_state(|| initial.iter().cloned().map(Rc::new).collect()),
        is_busy: use_state(|| false),
        error: use_state(String::new),
    }
}

impl Store {
    pub fn projects(&self) -> Vec<Rc<Project>> {
        self.projects.to_vec()
    }

    pub fn is_busy(&self) -> bool {
        *self.is_busy
    }

    pub fn error(&self) -> String {
        self.error.to_string()
    }

    /// Sends what the form would send without scripts.
    pub fn save(&self, id: u32, form: &HtmlFormElement, then: impl FnOnce() + 'static) {
        let fields = FormData::new_with_form(form)
            .and_then(|fields| UrlSearchParams::new_with_str_sequence_sequence(&fields));
        self.post(format!("/projects/{id}"), fields.ok(), then);
    }

    pub fn delete(&self, id: u32, then: impl FnOnce() + 'static) {
        self.post(format!("/projects/{id}/delete"), None, then);
    }

    fn post(&self, url: String, body: Option<UrlSearchParams>, then: impl FnOnce() + 'static) {
        let store = self.clone();
        store.is_busy.set(true);
        store.error.set(String::new());
        yew::platform::spawn_local(async move {
            match request(&url, body).await {
                Ok(projects) => {
                    store.projects.set(projects);
                    then();
                }
                Err(error) => store.error.set(format!("Nothing was changed. {error}")),
            }
            store.is_busy.set(false);
        });
    }
}

async fn request(
    url: &str,
    body: Option<UrlSearchParams>,
) -> Result<Vec<Rc<Project>>, gloo_net::Error> {
    let response =
        Request::post(url).header("Accept", "application/json").body(body)?.send().await?;
    if !response.ok() {
        return Err(gloo_net::Error::GlooError(response.text().await?));
    }
    response.json().await
}
