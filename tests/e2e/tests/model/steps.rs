//! What the user and the app can do. A new kind of step is a variant of [`Step`], or a row of
//! [`CHANGES`] for a new setting of the page.

use std::fmt;

use e2e::{Button, Key, Point};
use fastrand::Rng;

use crate::observation::{Control, Observation, Place};
use crate::page::Page;
use crate::tasks::error_of;

/// Each setting of the page, and the values that the app gives it. One that is listed twice is
/// twice as likely.
const CHANGES: &[(&str, &[&str])] = &[
    ("subject", &["1", "2", "3"]),
    ("subject", &["4", "5", "6"]),
    ("rows", &["1 2 3", "3 2 1", "2 3 1", "4 1 2 3", "1 2 3 4"]),
    ("rows", &["1 3", "2", "4 5 6", "3 4", "1 2"]),
    ("items", ITEMS),
    ("hide", &["attribute", "class", "visibility", "details", "header"]),
    ("hide", &["gate", "suspense", "unmount"]),
    ("width", &["60px", "150px", "230px", "600px"]),
    ("popup_style", &["", "min-width: 12rem"]),
];

/// A run starts with the first of these.
pub const ITEMS: &[&str] = &[
    "sync delete purge rename share",
    "open delete rename share",
    "open delete archive rename share",
    "open archive rename share",
    "share rename delete open",
    "purge sync",
    "open purge sync delete",
    "rename delete",
    "delete share",
];

#[derive(Clone, Debug)]
pub enum Step {
    Click(Control),
    RightClick(Control),
    Press(Key),
    Type(char),
    /// The app gives a setting a value.
    Change(&'static str, &'static str),
    /// The app disables the `Root`, and enables it again.
    DisableBriefly,
    /// The server answers the request of this name.
    Succeed(String),
    Fail(String),
}

impl Step {
    /// Whether the app or its server takes this step, and not the user.
    pub fn is_by_app(&self) -> bool {
        matches!(self, Self::Change(..) | Self::DisableBriefly | Self::Succeed(_) | Self::Fail(_))
    }

    /// Leans towards opening menus and dialogs, and towards changing the page while one is open.
    /// It never touches the form around the menus, so that nothing else may.
    pub fn pick(random: &mut Rng, seen: &Observation, is_hidden: bool) -> Self {
        if is_hidden && random.bool() {
            return Self::Change("hide", "");
        }
        if let Some(name) = random.choice(&seen.requests).filter(|_| random.u8(..100) < 20) {
            let answer = if random.u8(..100) < 70 { Self::Fail } else { Self::Succeed };
            return answer(name.clone());
        }
        if seen.focus.owner.host == "root" && random.u8(..100) < 5 {
            return Self::DisableBriefly;
        }
        let percent_of_changes = match (seen.has_dialog, &seen.open_menu) {
            (true, _) => 45,
            (false, Some(_)) => 20,
            (false, None) => 10,
        };
        let input = if random.u8(..100) < percent_of_changes {
            None
        } else if random.u8(..100) < 35 {
            Self::pick_key(random, seen).or_else(|| Self::pick_click(random, seen))
        } else {
            Self::pick_click(random, seen)
        };
        input.unwrap_or_else(|| {
            let (setting, values) = random.choice(CHANGES).expect("there are settings");
            Self::Change(setting, random.choice(*values).expect("each has values"))
        })
    }

    fn pick_key(random: &mut Rng, seen: &Observation) -> Option<Self> {
        use Key::{Down, End, Enter, Escape, Left, Right, Space, Tab, Up};
        if seen.focus.is_field && random.bool() {
            return Some(Self::Type(if random.bool() { ' ' } else { random.lowercase() }));
        }
        let keys: &[Key] = match seen.focus.place {
            // From there Tab would leave the page for the browser's own controls.
            Place::Dialog if seen.focus.is_last_in_dialog => &[Enter, Space, Escape],
            Place::Dialog => &[Enter, Tab, Tab, Escape],
            Place::Notice => &[Enter, Space, Escape],
            Place::Popup => &[Down, Down, Up, End, Right, Left, Enter, Enter, Space, Escape, Tab],
            Place::MenuButton => &[Enter, Enter, Space, Down, Right, Left, Tab],
            Place::Page => &[],
        };
        random.choice(keys).copied().map(Self::Press)
    }

    fn pick_click(random: &mut Rng, seen: &Observation) -> Option<Self> {
        let mut controls: Vec<&Control> = seen.controls.iter().collect();
        if controls.iter().any(|it| it.place == Place::Popup) && random.u8(..100) < 85 {
            controls.retain(|it| it.place == Place::Popup);
        } else if !seen.has_dialog {
            // The host comes first, or the rows' many buttons would crowd out the others.
            let mut hosts: Vec<&str> = controls.iter().map(|it| it.choice.host.as_str()).collect();
            hosts.dedup();
            let host = random.choice(hosts)?;
            controls.retain(|it| it.choice.host == host);
        }
        let control = random.choice(controls)?.clone();
        let has_context_menu = control.place == Place::MenuButton
            && control.choice.host.starts_with("keyed")
            && seen.open_menu.is_none();
        Some(if has_context_menu && random.u8(..100) < 20 {
            Self::RightClick(control)
        } else {
            Self::Click(control)
        })
    }

    pub fn perform(&self, page: &Page) {
        match self {
            Self::Click(Control { x, y, .. }) => page.click_at(Point { x: *x, y: *y }),
            Self::RightClick(Control { x, y, .. }) => {
                page.click_at_with(Button::Right, Point { x: *x, y: *y });
            }
            Self::Press(key) => page.press(&[*key]),
            Self::Type(letter) => page.type_text(&letter.to_string()),
            Self::Change(setting, value) => page.command(&format!("{setting}={value}")),
            Self::DisableBriefly => {
                page.command("disabled=yes");
                page.paint();
                page.command("disabled=");
            }
            Self::Succeed(_) | Self::Fail(_) => drop(page.execute(&self.to_string(), &[])),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Click(control) => write!(f, "click {}", control.description),
            Self::RightClick(control) => write!(f, "right click {}", control.description),
            Self::Press(key) => write!(f, "press {key:?}"),
            Self::Type(letter) => write!(f, "type {letter:?}"),
            Self::Change(setting, value) => write!(f, "command(\"{setting}={value}\")"),
            Self::DisableBriefly => write!(f, "disable the root, and enable it again"),
            Self::Succeed(name) => write!(f, "finish({name:?})"),
            Self::Fail(name) => write!(f, "finish({name:?}, {:?})", error_of(name)),
        }
    }
}
