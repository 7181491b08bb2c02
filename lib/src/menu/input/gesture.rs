//! Follows a press, a double click or a held key to its end, which may come on another element.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent};

use super::listen::listen_on_window;

/// The longest pause within a double click, in milliseconds, that systems have by default.
const DOUBLE_CLICK_TIME: u32 = 500;
const EVENTS: &[&str] = &[
    "auxclick",
    "click",
    "dblclick",
    "keydown",
    "keyup",
    "mousedown",
    "mouseup",
    "pointerdown",
    "pointerup",
];

thread_local! {
    static LISTENERS: Cell<Vec<EventListener>> = const { Cell::new(Vec::new()) };
    static EXPIRY: Cell<Option<Timeout>> = const { Cell::new(None) };
    /// The time stamps of the last click that ended a press of ours, and that dismissed a menu.
    static PRESSED: Cell<f64> = const { Cell::new(f64::NAN) };
    static DISMISSED: Cell<f64> = const { Cell::new(f64::NAN) };
}

/// It gets an event's type and the event, and says whether the gesture is over.
type Step = Box<dyn Fn(&str, &Event) -> bool>;

/// Gives every event to `step`, until the gesture is over or another one is followed.
fn follow(step: Step) {
    EXPIRY.take();
    let handler = move |name: &str, event: &Event| {
        if step(name, event) {
            LISTENERS.take();
        }
    };
    LISTENERS.set(listen_on_window(EVENTS, Rc::new(handler)));
}

fn swallow(event: &Event) {
    event.stop_immediate_propagation();
    // That of a pointer event would cancel the mouse events, which tell a double click.
    if !event.type_().starts_with("pointer") {
        event.prevent_default();
    }
}

fn ends_a_press(name: &str) -> bool {
    matches!(name, "click" | "auxclick" | "pointerdown" | "keydown")
}

/// A press inside `boundary` that is let go outside makes a click on an ancestor of both.
pub(super) fn note_press(press: &Event, boundary: &Element) {
    let press: &PointerEvent = press.unchecked_ref();
    // Some screen readers make up a pointer that has no size.
    let is_real = press.width() > 0 || press.height() > 0 || press.pointer_type() != "mouse";
    let boundary = boundary.clone();
    follow(Box::new(move |name, event| {
        let is_click = matches!(name, "click" | "auxclick") && event.is_trusted();
        if is_click && !event.composed_path().includes(&boundary, 0) {
            swallow(event);
        }
        if name == "click" && is_real {
            PRESSED.set(event.time_stamp());
        }
        ends_a_press(name)
    }));
}

/// Whether a click came from a key or from assistive technology rather than from a pointer.
pub(crate) fn is_virtual(click: &Event) -> bool {
    click.unchecked_ref::<MouseEvent>().detail() == 0 || PRESSED.get() != click.time_stamp()
}

/// `event`, of type `name`, has closed a menu from outside.
pub(crate) fn note_dismissal(name: &str, event: &Event) {
    let note = |name: &str, event: &Event| {
        if name == "click" && event.unchecked_ref::<MouseEvent>().detail() > 0 {
            DISMISSED.set(event.time_stamp());
        }
        ends_a_press(name)
    };
    match name {
        "pointerdown" => follow(Box::new(note)),
        _ => drop(note(name, event)),
    }
}

#[cfg(feature = "table")]
pub(crate) fn dismissed_a_menu(click: &Event) -> bool {
    DISMISSED.get() == click.time_stamp()
}

/// What was under the user's `click` has gone. The second half of a double click, or a key that is
/// still down, must not act on what is there now.
pub(crate) fn ignore_repeats(click: &Event) {
    let first = click.unchecked_ref::<MouseEvent>().clone();
    let is_by_pointer = click.type_() == "click" && first.detail() > 0;
    follow(Box::new(move |name, event| {
        let mouse: &MouseEvent = event.unchecked_ref();
        let is_repeat = match name {
            "keydown" => event.unchecked_ref::<KeyboardEvent>().repeat(),
            "keyup" => !is_by_pointer,
            "pointerdown" | "pointerup" => is_by_pointer && distance(mouse, &first) < 8,
            _ => mouse.detail() > 1,
        };
        if is_repeat {
            swallow(event);
        }
        name == "keyup" || !is_repeat && matches!(name, "keydown" | "pointerdown")
    }));
    if is_by_pointer {
        // The second press has to end too.
        EXPIRY.set(Some(Timeout::new(DOUBLE_CLICK_TIME * 3 / 2, || drop(LISTENERS.take()))));
    }
}

/// A menu has opened under a pointer that is still down. Letting go must not choose or dismiss.
pub(crate) fn ignore_release() {
    follow(Box::new(|name, event| {
        if !matches!(name, "pointerdown" | "keydown" | "pointerup") && event.is_trusted() {
            swallow(event);
        }
        ends_a_press(name)
    }));
}

fn distance(one: &MouseEvent, other: &MouseEvent) -> i32 {
    (one.client_x() - other.client_x()).abs() + (one.client_y() - other.client_y()).abs()
}
