use std::fmt;

/// Something that a user does, naming things by their accessible names.
#[derive(Clone, Copy)]
pub enum Action {
    Click(&'static str),
    Hover(&'static str),
    Fill { field: &'static str, text: &'static str },
    RightClick { cell: &'static str, items: &'static [&'static str] },
    Choose { menu: &'static str, items: &'static [&'static str] },
    Set { control: &'static str, value: &'static str },
    Wait(&'static str),
}

/// One step of a story's script: an action, and what every version must show or log after it.
#[derive(Clone, Copy)]
pub struct Step {
    pub action: Action,
    /// What is done in the dialog that the action opens.
    pub then: &'static [Action],
    pub shows: Option<&'static str>,
    pub hides: Option<&'static str>,
    pub logs: Option<&'static str>,
}

impl Step {
    const fn new(action: Action) -> Self {
        Self { action, then: &[], shows: None, hides: None, logs: None }
    }

    /// Clicks a button or a link.
    pub const fn click(name: &'static str) -> Self {
        Self::new(Action::Click(name))
    }

    /// Moves the mouse on to a button.
    pub const fn hover(name: &'static str) -> Self {
        Self::new(Action::Hover(name))
    }

    /// Replaces the text of the field with this `name` attribute.
    pub const fn fill(field: &'static str, text: &'static str) -> Self {
        Self::new(Action::Fill { field, text })
    }

    /// Opens a menu by a right click on the cell with this text, and chooses an item.
    pub const fn right_click(cell: &'static str, items: &'static [&'static str]) -> Self {
        Self::new(Action::RightClick { cell, items })
    }

    /// Opens a menu and chooses an item, by way of any submenus before it in `items`.
    pub const fn choose(menu: &'static str, items: &'static [&'static str]) -> Self {
        Self::new(Action::Choose { menu, items })
    }

    /// Sets a control to a value, written as in the URL.
    pub const fn set(control: &'static str, value: &'static str) -> Self {
        Self::new(Action::Set { control, value })
    }

    /// Does nothing but wait for `text` to show.
    pub const fn wait_for(text: &'static str) -> Self {
        Self::new(Action::Wait(text)).shows(text)
    }

    /// Goes on in the dialog, which has to close before the next version takes the step.
    pub const fn then(self, then: &'static [Action]) -> Self {
        Self { then, ..self }
    }

    pub fn actions(&self) -> impl Iterator<Item = &Action> {
        std::iter::once(&self.action).chain(self.then)
    }

    /// Expects this in the visible text, where any white space is one space.
    pub const fn shows(self, text: &'static str) -> Self {
        Self { shows: Some(text), ..self }
    }

    pub const fn hides(self, text: &'static str) -> Self {
        Self { hides: Some(text), ..self }
    }

    /// Expects this as the newest entry of the actions log.
    pub const fn logs(self, entry: &'static str) -> Self {
        Self { logs: Some(entry), ..self }
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Click(name) => write!(f, "Click “{name}”"),
            Self::Hover(name) => write!(f, "Hover over “{name}”"),
            Self::Fill { field, text } => write!(f, "Fill {field} with “{text}”"),
            Self::RightClick { cell, items } => {
                write!(f, "Right-click {cell} › {}", items.join(" › "))
            }
            Self::Choose { menu, items } => write!(f, "{menu} › {}", items.join(" › ")),
            Self::Set { control, value } => write!(f, "Set {control} to {value}"),
            Self::Wait(text) => write!(f, "Wait for “{text}”"),
        }
    }
}
