//! The page after a step, as `observe.js` reports it.

use std::fmt;

use serde::Deserialize;

use crate::page::Page;

pub fn install(page: &Page) {
    page.execute(concat!(include_str!("../library/seen.js"), include_str!("observe.js")), &[]);
}

/// An action, and whose it is. The action is empty for what is not an item.
#[derive(Clone, Debug, Deserialize, PartialEq)]
pub struct Choice {
    pub action: String,
    pub host: String,
    pub subject: String,
}

impl Choice {
    pub fn has_dialog(&self) -> bool {
        ["delete", "archive", "revoke", "purge", "rename", "invite"].contains(&self.action.as_str())
    }

    pub fn is_of_a_row(&self) -> bool {
        self.host.contains("keyed")
    }
}

/// As its handler logs it.
impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {} {}", self.action, self.host, self.subject)
    }
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Place {
    Dialog,
    Popup,
    /// A trigger, or a button of a bar.
    #[serde(rename = "menu button")]
    MenuButton,
    Page,
}

/// Something that the user can see and click.
#[derive(Clone, Debug, Deserialize)]
pub struct Control {
    pub x: i64,
    pub y: i64,
    #[serde(flatten)]
    pub choice: Choice,
    pub place: Place,
    pub description: String,
}

#[derive(Debug, Deserialize)]
pub struct Focus {
    pub place: Place,
    pub description: String,
    pub is_visible: bool,
    pub is_field: bool,
    pub is_last_in_dialog: bool,
    /// Whether the element that had the focus before the step is still shown.
    pub previous_is_in_page: bool,
}

#[derive(Debug, Deserialize)]
pub struct Observation {
    pub controls: Vec<Control>,
    pub focus: Focus,
    /// Whose menu is open.
    pub open_menu: Option<Choice>,
    pub has_dialog: bool,
    pub is_blocked_unseen: bool,
    /// The host and subject of each menu in the page, as in `root 1`.
    pub subjects: Vec<String>,
    /// The names of the requests that have no answer yet.
    pub requests: Vec<String>,
    /// The errors in all open dialogs, and the one in the dialog that is on top.
    pub errors: Vec<String>,
    pub seen_error: Option<String>,
    /// The items that the step's click, Enter or Space landed on.
    pub activated: Vec<Choice>,
    /// What the handlers and the form logged during the step.
    pub log: Vec<String>,
    pub changes_to_form: Vec<String>,
    #[serde(skip)]
    pub console: Vec<String>,
}

impl Observation {
    /// With `needs_focus`, it waits a moment for a lost focus to be handed on.
    pub fn take(page: &Page, needs_focus: bool) -> Self {
        let report = page.eval(&format!("observe({needs_focus})"));
        let observation: Self = serde_json::from_value(report).expect("the fields of observe.js");
        Self { console: page.take_console(), ..observation }
    }
}
