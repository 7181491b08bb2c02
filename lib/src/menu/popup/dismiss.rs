//! Closes a popup when the user turns to something else.
//!
//! `popover="auto"` would close on an outside click and on Escape. But it stays open when the focus
//! leaves or the trigger scrolls away, and it cannot wait for an app that controls `open`.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, IntersectionObserver, IntersectionObserverEntry, Node};

use crate::dom::{focused_element, matches, EveryFrame, WindowListener};
use crate::menu::gesture::track_dismissal;
use crate::menu::handle::MenuHandle;

pub(super) struct Dismiss {
    /// A submenu has none, as it closes with its parent.
    _outside: Option<(WindowListener, EveryFrame)>,
    observer: IntersectionObserver,
    _on_intersection: Closure<dyn Fn(Array)>,
}

impl Dismiss {
    pub fn new(menu: &Rc<MenuHandle>, anchor: &Element) -> Self {
        let on_intersection = close_when_out_of_sight(menu.clone());
        let observer =
            IntersectionObserver::new(on_intersection.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe(anchor);
        let outside = menu
            .parent()
            .is_none()
            .then(|| (close_on_outside_input(menu.clone()), close_on_frame_focus(menu.clone())));
        Self { _outside: outside, observer, _on_intersection: on_intersection }
    }
}

impl Drop for Dismiss {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// A trigger that was out of sight from the start was opened by a script, and is left open.
fn close_when_out_of_sight(menu: Rc<MenuHandle>) -> Closure<dyn Fn(Array)> {
    let was_seen = Cell::new(false);
    Closure::new(move |entries: Array| {
        for entry in entries.iter().map(IntersectionObserverEntry::unchecked_from_js) {
            if was_seen.replace(entry.is_intersecting()) && !entry.is_intersecting() {
                menu.close();
            }
        }
    })
}

fn close_on_outside_input(menu: Rc<MenuHandle>) -> WindowListener {
    let on_input = move |event: &Event| {
        let path = event.composed_path();
        let is_in_popup =
            |node: JsValue| node.dyn_ref::<Node>().is_some_and(|it| menu.contains(it));
        let is_on_trigger = menu.trigger_element().is_some_and(|it| path.includes(&it, 0));
        if menu.is_open() && !is_on_trigger && !path.iter().any(is_in_popup) {
            track_dismissal(event);
            menu.close();
        }
    };
    WindowListener::new(&["pointerdown", "click", "focusin"], Rc::new(on_input))
}

/// The page hears nothing of a click in an `<iframe>`.
fn close_on_frame_focus(menu: Rc<MenuHandle>) -> EveryFrame {
    let mut was_in_frame = false;
    EveryFrame::new(Box::new(move || {
        let is_in_frame =
            focused_element().is_some_and(|it| matches(&it, "iframe") && !menu.contains(&it));
        if !std::mem::replace(&mut was_in_frame, is_in_frame) && is_in_frame {
            menu.close();
        }
    }))
}
