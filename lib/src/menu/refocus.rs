//! Gives the focus back to a button that lost it by being disabled, once it is enabled again.

use std::cell::RefCell;
use std::iter::successors;
use std::rc::Rc;

use web_sys::{Element, Event};

use crate::dom::{closest, focus, focused_element, matches, Observer, WindowListener};

thread_local!(static WATCH: RefCell<Option<(Observer, WindowListener)>> = const { RefCell::new(None) });

/// Watches `button` until the focus moves, or the user presses somewhere.
pub(super) fn refocus_when_enabled(button: &Element) {
    let (watched, stand_in) = (button.clone(), focused_element());
    let observer = Observer::new(Box::new(move |_| {
        let focused = focused_element();
        if !matches(&watched, ":disabled") && (focused.is_none() || focused == stand_in) {
            focus(&watched);
        }
    }));
    for element in successors(Some(button.clone()), |it| closest(&it.parent_element()?, "fieldset"))
    {
        observer.observe_own_attribute(&element, "disabled");
    }
    let presses = WindowListener::new(&["pointerdown"], Rc::new(|_: &Event| stop_watching()));
    WATCH.set(Some((observer, presses)));
}

pub(super) fn stop_watching() {
    WATCH.take();
}
