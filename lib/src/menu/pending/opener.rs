//! Where choosing an item left the focus.

use std::rc::Rc;

use web_sys::Element;

use crate::dom::{closest, focused_element, matches};
use crate::menu::focus::FocusOrigin;
use crate::menu::handle::MenuHandle;

pub(super) struct Opener(Option<FocusOrigin>);

impl Opener {
    pub fn now() -> Self {
        Self(focused_button().map(FocusOrigin::of))
    }

    /// Whether that was on a button of `menu`, and the focus is still there.
    pub fn has_focus_in(&self, menu: &MenuHandle) -> bool {
        let Some((opener, root)) = self.0.as_ref().zip(menu.root_element()) else { return false };
        focused_button().as_ref() == Some(&opener.element)
            && root.contains(Some(&opener.element))
            && !matches(&opener.element, "[role=menu] *")
    }

    /// Gives a focus that is lost back to the opener, or to the `menu` that has taken its place.
    pub fn restore_focus(&self, menu: Option<Rc<MenuHandle>>) {
        let in_page = self.0.clone().filter(|opener| opener.element.is_connected());
        let trigger = || menu?.trigger.cast().map(FocusOrigin::of);
        if let Some(origin) = in_page.or_else(trigger).or_else(|| self.0.clone()) {
            origin.restore();
        }
    }
}

/// The focus moves between an app's button and its wrapper while the button is busy.
fn focused_button() -> Option<Element> {
    focused_element().map(|focused| closest(&focused, "[data-yc-button]").unwrap_or(focused))
}
