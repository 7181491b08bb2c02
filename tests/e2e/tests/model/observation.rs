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

    /// Its action and its subject, as the app is told them.
    pub fn as_question(&self) -> String {
        format!("{} {}", self.action, if self.host == "bare" { "" } else { &self.subject })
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
    /// The library's notice, or the app's own markup for a pending action.
    Notice,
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
    pub owner: Choice,
    pub has_moved: bool,
    /// Whether it is on the wrapper of an app's button.
    pub is_wrapper: bool,
    pub is_last_in_dialog: bool,
    /// Whether the element that had the focus before the step is still shown.
    pub previous_is_in_page: bool,
}

/// An error that the user can see.
#[derive(Debug, Deserialize)]
pub struct ShownError {
    pub text: String,
    /// What the library says that it is about.
    pub origin: Option<String>,
    pub is_in_dialog: bool,
    pub is_in_app: bool,
}

/// The dialog, notice or markup of the app's that a click, Enter, Space or Escape landed in.
#[derive(Debug, Deserialize)]
pub struct Answered {
    pub error: Option<String>,
    /// The action and the subject of a question in the app's markup.
    pub question: Option<String>,
}

#[derive(Debug, Deserialize)]
pub struct Observation {
    pub controls: Vec<Control>,
    pub focus: Focus,
    /// Whose menu is open.
    pub open_menu: Option<Choice>,
    pub has_dialog: bool,
    pub is_blocked_unseen: bool,
    pub is_status_open: bool,
    pub menus: Vec<Choice>,
    pub bars_without_tab_stop: Vec<String>,
    /// The names of the requests that have no answer yet.
    pub requests: Vec<String>,
    /// What `is_running()` tells the app.
    pub is_running: bool,
    pub errors: Vec<ShownError>,
    pub app_questions: Vec<String>,
    pub answered: Option<Answered>,
    /// The item that the step has certainly chosen.
    pub must_act: Option<Choice>,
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
