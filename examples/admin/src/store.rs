//! The projects in the browser, and what the user is told about a change.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::{FormData, HtmlFormElement, UrlSearchParams};
use yew::prelude::*;
use yew_composition::prelude::*;

use crate::api::{load_projects, post_change, Outcome, Project};

impl TableRow for Project {
    fn key(&self) -> Key {
        self.id.into()
    }
}

/// The projects as the server last gave them.
#[derive(Clone, PartialEq)]
pub struct Store {
    projects: UseStateHandle<Vec<Rc<Project>>>,
    warning: UseStateHandle<Option<AttrValue>>,
    finished_changes: Rc<Cell<u32>>,
}

/// The result of a change that the server did not refuse.
#[derive(PartialEq)]
pub enum Change {
    Confirmed,
    /// The store's warning reports this result. It is no task's error, because the change may have
    /// been made.
    Unknown,
}

#[hook]
pub fn use_store(initial: &[Project]) -> Store {
    Store {
        projects: use_state(|| initial.iter().cloned().map(Rc::new).collect()),
        warning: use_state(|| None),
        finished_changes: use_memo((), |()| Cell::new(0)),
    }
}

impl Store {
    pub fn projects(&self) -> Vec<Rc<Project>> {
        self.projects.to_vec()
    }

    /// A message that outlives the page on which the change was made, until the next change.
    pub fn warning(&self) -> Option<AttrValue> {
        (*self.warning).clone()
    }

    pub fn warn(&self, text: String) {
        self.warning.set(Some(text.into()));
    }

    /// Sends what the form would send without scripts.
    pub async fn save(self, id: u32, form: &HtmlFormElement) -> Result<Change, String> {
        let fields = FormData::new_with_form(form)
            .and_then(|fields| UrlSearchParams::new_with_str_sequence_sequence(&fields));
        self.change(&format!("/projects/{id}"), fields.ok()).await
    }

    pub async fn delete(&self, id: u32) -> Result<Change, String> {
        self.change(&format!("/projects/{id}/delete"), None).await
    }

    async fn change(&self, url: &str, fields: Option<UrlSearchParams>) -> Result<Change, String> {
        self.warning.set(None);
        let finished_before = self.finished_changes.get();
        let outcome = post_change(url, fields).await;
        let finished_now = self.finished_changes.get();
        self.finished_changes.set(finished_now + 1);
        match outcome {
            Outcome::Changed(mut projects) => {
                // Responses can overtake each other, and a late one would undo a newer change.
                if finished_now != finished_before {
                    projects = load_projects().await.unwrap_or(projects);
                }
                self.projects.set(projects);
                Ok(Change::Confirmed)
            }
            Outcome::Unchanged(reason) => Err(format!("Nothing was changed. {reason}")),
            Outcome::Unknown => {
                let advice = match load_projects().await {
                    Some(projects) => {
                        self.projects.set(projects);
                        "The projects have been loaded again, so check the list for your change."
                    }
                    None => "The projects could not be loaded again, so reload the page later.",
                };
                self.warn(format!("The result is unknown: no clear answer came back. {advice}"));
                Ok(Change::Unknown)
            }
        }
    }
}
