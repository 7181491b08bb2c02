//! The one button of a toolbar that Tab reaches.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use slab::Slab;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::fit::ToolbarState;
use crate::dom::{computed_value, is_rendered, WindowListener};
use crate::menu::focus::{control_of, set_control_attribute};

thread_local! {
    static TOOLBARS: RefCell<Slab<Weak<ToolbarState>>> = RefCell::default();
    static LISTENER: RefCell<Option<WindowListener>> = const { RefCell::new(None) };
}

/// No event tells that the app's CSS has hidden a button, so toolbars look when Tab is pressed.
pub(super) struct TabWatch(usize);

impl TabWatch {
    pub fn new(toolbar: &Rc<ToolbarState>) -> Self {
        LISTENER.with_borrow_mut(|listener| {
            listener.get_or_insert_with(|| WindowListener::new(&["keydown"], Rc::new(on_keydown)));
        });
        Self(TOOLBARS.with_borrow_mut(|toolbars| toolbars.insert(Rc::downgrade(toolbar))))
    }
}

impl Drop for TabWatch {
    fn drop(&mut self) {
        TOOLBARS.with_borrow_mut(|toolbars| toolbars.remove(self.0));
        if TOOLBARS.with_borrow(Slab::is_empty) {
            LISTENER.take();
        }
    }
}

fn on_keydown(event: &Event) {
    // A browser that fills in a form sends a `keydown` without a key.
    if event.dyn_ref().is_some_and(|event: &KeyboardEvent| event.key() == "Tab") {
        for (_, toolbar) in TOOLBARS.with_borrow(Slab::clone) {
            toolbar.upgrade().inspect(|toolbar| toolbar.move_hidden_tab_stop());
        }
    }
}

impl ToolbarState {
    pub fn set_tab_stop(&self, buttons: &[Element], index: usize) {
        write_tab_stop(buttons, index);
        self.tab_stop.replace(buttons.get(index).map(|button| (button.clone(), index)));
    }

    /// Call this when the toolbar shows other `buttons`.
    pub fn keep_tab_stop(&self, buttons: &[Element]) {
        let Some((old, old_index)) = self.tab_stop.take() else {
            return write_tab_stop(buttons, 0);
        };
        let last = buttons.len().saturating_sub(1);
        // The last button is "More" if that is there, and otherwise what has come out of it.
        let fallback = if old.is_connected() { last } else { old_index.min(last) };
        let index = buttons.iter().position(|button| *button == old).unwrap_or(fallback);
        self.set_tab_stop(buttons, index);
    }

    pub fn move_hidden_tab_stop(&self) {
        let Some(toolbar) = self.element.cast::<Element>() else { return };
        let tab_stop = toolbar
            .query_selector("[tabindex='0']:not([data-overflow],[data-overflow] *)")
            .ok()
            .flatten();
        if tab_stop.is_some_and(|it| !is_visible(&it)) && is_visible(&toolbar) {
            let buttons = self.shown_buttons();
            if let Some(index) = buttons.iter().position(is_visible) {
                write_tab_stop(&buttons, index);
            }
        }
    }
}

/// Whether the app's CSS lets `button` take the focus.
pub(super) fn is_visible(button: &Element) -> bool {
    let control = control_of(button);
    is_rendered(&control) && computed_value(&control, "visibility") == "visible"
}

fn write_tab_stop(buttons: &[Element], tab_stop: usize) {
    for (index, button) in buttons.iter().enumerate() {
        set_control_attribute(button, "tabindex", Some(if index == tab_stop { "0" } else { "-1" }));
    }
}
