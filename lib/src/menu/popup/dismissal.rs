//! Closes a popup when the user turns to something else.
//!
//! `popover="auto"` would do part of this, but takes a click on the trigger for an outside click,
//! and does not close when the focus leaves or the trigger scrolls away.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{IntersectionObserver, IntersectionObserverEntry};

use super::level::Level;
use crate::dom::focused_element;
use crate::menu::input::{listen_on_window, note_dismissal};

pub(super) struct Dismissal {
    _listeners: Vec<EventListener>,
    observer: Option<IntersectionObserver>,
    _on_intersection: Closure<dyn Fn(Array)>,
}

impl Dismissal {
    pub fn new(level: &Rc<Level>) -> Self {
        let on_intersection = close_when_out_of_sight(level.clone());
        let observer = IntersectionObserver::new(on_intersection.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(anchor)) = (&observer, level.anchor.cast()) {
            observer.observe(&anchor);
        }
        let listeners = if level.parent.is_none() { listen_outside(level) } else { Vec::new() };
        Self { _listeners: listeners, observer, _on_intersection: on_intersection }
    }
}

impl Drop for Dismissal {
    fn drop(&mut self) {
        self.observer.iter().for_each(IntersectionObserver::disconnect);
    }
}

/// A trigger that was out of sight from the start was opened by a script, and is left open.
fn close_when_out_of_sight(level: Rc<Level>) -> Closure<dyn Fn(Array)> {
    let was_seen = Cell::new(false);
    Closure::new(move |entries: Array| {
        for entry in entries.iter().map(IntersectionObserverEntry::unchecked_from_js) {
            if was_seen.replace(entry.is_intersecting()) && !entry.is_intersecting() {
                level.close();
            }
        }
    })
}

fn listen_outside(level: &Rc<Level>) -> Vec<EventListener> {
    let level = level.clone();
    let on_event = move |name: &str, event: &web_sys::Event| {
        if name == "blur" {
            // The window hears that of every item too, on its way down.
            if event.event_phase() == web_sys::Event::AT_TARGET {
                close_if_in_frame(level.clone());
            }
            return;
        }
        let path = event.composed_path();
        let is_on_path = |node: &yew::NodeRef| node.get().is_some_and(|it| path.includes(&it, 0));
        if !is_on_path(&level.popup) && !is_on_path(&level.anchor) && !level.is_closed() {
            note_dismissal(name, event);
            level.close();
        }
    };
    listen_on_window(&["pointerdown", "click", "focusin", "blur"], Rc::new(on_event))
}

/// A click in a frame shows only as a loss of focus. Firefox names the frame a moment later.
fn close_if_in_frame(level: Rc<Level>) {
    let check = move || {
        if focused_element().is_some_and(|it| it.tag_name() == "IFRAME") {
            level.close();
        }
    };
    Timeout::new(0, check).forget();
}
