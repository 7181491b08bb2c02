//! Follows a press, a double click or a held key to its end, which may come on another element.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent};

use crate::dom::WindowListener;

/// The longest pause within a double click, in milliseconds, that systems have by default.
const DOUBLE_CLICK_TIME: u32 = 500;
/// How far the pointer may move within a double click, in pixels.
const DOUBLE_CLICK_DISTANCE: i32 = 8;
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

/// A user makes one gesture at a time.
#[derive(Default)]
struct Gesture {
    listener: Cell<Option<WindowListener>>,
    expiry: Cell<Option<Timeout>>,
    /// The time stamp of the last click that ended a pointer's press on one of our elements.
    pressed_click: Cell<Option<f64>>,
    /// The time stamp of the last click that dismissed a menu.
    dismissing_click: Cell<Option<f64>>,
}

thread_local!(static GESTURE: Gesture = Gesture::default());

/// Gives every event to `is_last`, until that returns `true` or another gesture is followed.
fn follow(is_last: Box<dyn Fn(&Event) -> bool>) {
    let handler = move |event: &Event| {
        if is_last(event) {
            stop_following();
        }
    };
    stop_following();
    GESTURE.with(|it| it.listener.set(Some(WindowListener::new(EVENTS, Rc::new(handler)))));
}

fn stop_following() {
    GESTURE.with(|gesture| {
        gesture.listener.take();
        gesture.expiry.take();
    });
}

fn cancel(event: &Event) {
    event.stop_immediate_propagation();
    // Preventing a pointer event would suppress the mouse events, which tell a double click.
    if !event.type_().starts_with("pointer") {
        event.prevent_default();
    }
}

fn is_one_of(event: &Event, types: &[&str]) -> bool {
    types.contains(&event.type_().as_str())
}

fn ends_a_press(event: &Event) -> bool {
    is_one_of(event, &["click", "auxclick", "pointerdown", "keydown"])
}

/// A press inside `boundary` that is let go outside would be a click on an ancestor of both.
pub(super) fn track_press(press: &PointerEvent, boundary: &Element) {
    // Some screen readers make up a pointer that has no size.
    let is_real = press.width() > 0 || press.height() > 0 || press.pointer_type() != "mouse";
    let boundary = boundary.clone();
    follow(Box::new(move |event| {
        let is_click = is_one_of(event, &["click", "auxclick"]) && event.is_trusted();
        if is_click && !event.composed_path().includes(&boundary, 0) {
            cancel(event);
        }
        if is_real && event.type_() == "click" {
            GESTURE.with(|gesture| gesture.pressed_click.set(Some(event.time_stamp())));
        }
        ends_a_press(event)
    }));
}

/// Whether a click came from a key or from assistive technology rather than from a pointer.
pub(super) fn is_virtual(click: &MouseEvent) -> bool {
    click.detail() == 0 || GESTURE.with(|it| it.pressed_click.get()) != Some(click.time_stamp())
}

/// Notes that `event` has closed a menu from outside, so that its click is no click on a row.
pub(super) fn track_dismissal(event: &Event) {
    fn note_click(event: &Event) -> bool {
        if event.type_() == "click" && event.unchecked_ref::<MouseEvent>().detail() > 0 {
            GESTURE.with(|gesture| gesture.dismissing_click.set(Some(event.time_stamp())));
        }
        ends_a_press(event)
    }
    if event.type_() == "pointerdown" {
        follow(Box::new(note_click));
    } else {
        note_click(event);
    }
}

#[cfg(feature = "table")]
pub(crate) fn dismissed_a_menu(click: &Event) -> bool {
    GESTURE.with(|gesture| gesture.dismissing_click.get()) == Some(click.time_stamp())
}

/// What was under the user's click or key has gone. The second half of a double click, or a key that
/// is still down, must not act on what is there now.
pub(super) fn ignore_repeats(first: &Event) {
    ignore_repeats_except(first, Box::new(|_| false));
}

/// The same, but it lets through the events for which `is_meant` returns `true`.
pub(super) fn ignore_repeats_except(first: &Event, is_meant: Box<dyn Fn(&Event) -> bool>) {
    let first = first.unchecked_ref::<MouseEvent>().clone();
    let is_by_pointer = first.type_() == "click" && first.detail() > 0;
    follow(Box::new(move |event| {
        let (name, mouse) = (event.type_(), event.unchecked_ref::<MouseEvent>());
        let is_repeat = match name.as_str() {
            "keydown" => event.unchecked_ref::<KeyboardEvent>().repeat(),
            "keyup" => !is_by_pointer,
            "pointerdown" | "pointerup" => {
                is_by_pointer && distance(mouse, &first) < DOUBLE_CLICK_DISTANCE
            }
            _ => mouse.detail() > 1,
        };
        if is_repeat && !is_meant(event) {
            cancel(event);
        }
        name == "keyup" || !is_repeat && (name == "keydown" || name == "pointerdown")
    }));
    if is_by_pointer {
        // The second press has to end too.
        let expiry = Timeout::new(DOUBLE_CLICK_TIME * 3 / 2, stop_following);
        GESTURE.with(|gesture| gesture.expiry.set(Some(expiry)));
    }
}

/// A menu has opened under a pointer that is still down. Letting go must not choose or dismiss.
pub(super) fn ignore_release() {
    follow(Box::new(|event| {
        if event.is_trusted() && !is_one_of(event, &["pointerdown", "keydown", "pointerup"]) {
            cancel(event);
        }
        ends_a_press(event)
    }));
}

fn distance(one: &MouseEvent, other: &MouseEvent) -> i32 {
    (one.client_x() - other.client_x()).abs() + (one.client_y() - other.client_y()).abs()
}
