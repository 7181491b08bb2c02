use yew::prelude::*;

use crate::attrs::Attrs;
use crate::menu::trigger::Request;

/// Where an item goes in a [`Bar`](crate::menu::Bar). It makes no difference in a popup.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// A button while there is room, and otherwise in the menu.
    #[default]
    Auto,
    /// Always a button.
    Bar,
    /// Always in the menu.
    Menu,
}

/// What sets one kind of item apart.
#[derive(Clone)]
pub enum Kind {
    Plain,
    Submit,
    Link {
        href: AttrValue,
        target: Option<AttrValue>,
        rel: Option<AttrValue>,
        download: Option<AttrValue>,
    },
    Checkbox {
        checked: bool,
    },
    Radio {
        checked: bool,
    },
    Submenu {
        /// `None` while it is closed.
        popup_id: Option<AttrValue>,
        send: Callback<Request>,
        /// The part itself, for a surface that passes it on to another.
        part: Html,
    },
}

impl Kind {
    pub fn checked(&self) -> Option<bool> {
        match self {
            Self::Checkbox { checked } | Self::Radio { checked } => Some(*checked),
            _ => None,
        }
    }
}

/// The props that every kind of item has.
#[derive(Clone)]
pub struct Face {
    pub icon: Html,
    pub hint: Option<AttrValue>,
    pub disabled: bool,
    pub reason: Option<AttrValue>,
    pub busy: bool,
    pub place: Place,
    pub class: Classes,
    pub attrs: Attrs,
}

/// An action, as a surface needs to know it.
#[derive(Clone)]
pub struct Offer {
    pub kind: Kind,
    pub face: Face,
    pub content: Html,
    /// What typeahead matches, where that is not the content.
    pub text: Option<AttrValue>,
    pub destructive: bool,
    pub keep_open: bool,
    pub opens_dialog: bool,
    /// Does what the action does, given the click that chose it.
    pub run: Callback<MouseEvent>,
}

impl Offer {
    /// One that does nothing yet.
    pub fn new(kind: Kind, face: Face, content: Html) -> Self {
        let (text, destructive, keep_open, opens_dialog, run) = Default::default();
        Self { kind, face, content, text, destructive, keep_open, opens_dialog, run }
    }

    pub fn is_available(&self) -> bool {
        !self.face.disabled && !self.face.busy
    }
}
