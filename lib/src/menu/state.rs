//! Whether a menu is open, and how it was opened.

use std::rc::Rc;

use yew::AttrValue;

/// Where the focus goes when a popup opens.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum InitialFocus {
    FirstItem,
    LastItem,
    /// The popup itself, so that a pointer's user sees no item chosen for them.
    Popup,
    /// It stays where it is, as when a submenu opens under the mouse.
    Trigger,
}

/// One request to open a menu. Each has another `popup_id`.
#[derive(Debug, PartialEq)]
pub(crate) struct Opening {
    pub popup_id: AttrValue,
    pub focus: InitialFocus,
    /// An `Area` has opened the menu, and not its trigger.
    pub is_context_menu: bool,
    /// The point of the viewport that the popup stands at, in place of the trigger.
    pub pointer: Option<(i32, i32)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum MenuState {
    #[default]
    Closed,
    /// The user has asked for a controlled menu, and the app has yet to open it.
    Requested(Rc<Opening>),
    Open(Rc<Opening>),
}

impl MenuState {
    /// `None` unless the menu is open.
    pub fn opening(&self) -> Option<&Rc<Opening>> {
        match self {
            Self::Open(opening) => Some(opening),
            Self::Closed | Self::Requested(_) => None,
        }
    }

    /// The state after the user has asked to open the menu, or with `None` to close it.
    pub fn after_request(&self, request: Option<Rc<Opening>>, is_controlled: bool) -> Self {
        match (self, request) {
            (Self::Open(_), None) if is_controlled => self.clone(),
            (_, None) => Self::Closed,
            (Self::Closed | Self::Requested(_), Some(opening)) if is_controlled => {
                Self::Requested(opening)
            }
            (_, Some(opening)) => Self::Open(opening),
        }
    }

    /// The state after the app has given the prop `open`. `unasked` is for a menu that the app opens
    /// on its own.
    pub fn after_prop(&self, open: bool, unasked: impl FnOnce() -> Rc<Opening>) -> Self {
        match (self, open) {
            (Self::Closed, true) => Self::Open(unasked()),
            (Self::Requested(opening), true) => Self::Open(opening.clone()),
            (Self::Open(_), false) => Self::Closed,
            _ => self.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::InitialFocus::{FirstItem, LastItem};
    use super::MenuState::{Closed, Open};
    use super::*;

    fn at(focus: InitialFocus) -> Rc<Opening> {
        Rc::new(Opening { popup_id: "id".into(), focus, is_context_menu: false, pointer: None })
    }

    #[test]
    fn an_uncontrolled_menu_does_what_the_user_asks() {
        let open = Closed.after_request(Some(at(LastItem)), false);
        assert_eq!(open, Open(at(LastItem)));
        assert_eq!(open.after_request(Some(at(FirstItem)), false), Open(at(FirstItem)));
        assert_eq!(open.after_request(None, false), Closed);
    }

    #[test]
    fn a_controlled_menu_waits_for_the_app_and_remembers_the_key() {
        let asked = Closed.after_request(Some(at(LastItem)), true);
        let loading = asked.after_prop(false, || at(FirstItem));
        assert_eq!(loading.opening(), None);
        let open = loading.after_prop(true, || at(FirstItem));
        assert_eq!(open, Open(at(LastItem)));
        assert_eq!(open.after_request(None, true), open);
        assert_eq!(open.after_prop(false, || at(FirstItem)), Closed);
    }

    #[test]
    fn the_app_can_open_a_menu_unasked() {
        assert_eq!(Closed.after_prop(true, || at(FirstItem)), Open(at(FirstItem)));
    }
}
