//! A finger that rests. Safari on iOS sends no `contextmenu` for it.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent};

use crate::dom::set_style;
use crate::menu::input::listen_on_window;

/// In milliseconds.
const DURATION: u32 = 500;
/// A finger that moves further, in pixels, is scrolling.
const SLOP: i32 = 10;
/// These keep the browser from selecting the word under the finger.
const NO_SELECTION: [&str; 3] = ["user-select", "-webkit-user-select", "-webkit-touch-callout"];

struct Press {
    area: Element,
    timer: Option<Timeout>,
    _listeners: Vec<EventListener>,
}

impl Drop for Press {
    fn drop(&mut self) {
        NO_SELECTION.iter().for_each(|property| set_style(&self.area, property, ""));
    }
}

thread_local!(static PRESS: Cell<Option<Press>> = const { Cell::new(None) });

/// Calls `fire` unless the finger moves or lifts, or a second one comes, before the time is up.
pub(super) fn begin(area: Element, (x, y): (i32, i32), fire: Box<dyn FnOnce()>) {
    PRESS.take();
    NO_SELECTION.iter().for_each(|property| set_style(&area, property, "none"));
    let on_event = move |name: &str, event: &Event| {
        let finger: &MouseEvent = event.unchecked_ref();
        let rests = name == "pointermove"
            && (finger.client_x() - x).abs().max((finger.client_y() - y).abs()) <= SLOP;
        if !rests {
            PRESS.take();
        }
    };
    let ends = ["pointermove", "pointerup", "pointercancel", "pointerdown"];
    let listeners = listen_on_window(&ends, Rc::new(on_event));
    PRESS.set(Some(Press {
        area,
        timer: Some(Timeout::new(DURATION, fire)),
        _listeners: listeners,
    }));
}

/// Keeps a press from firing, and says whether there is one. It selects no text until it ends.
pub(super) fn cancel() -> bool {
    let Some(mut press) = PRESS.take() else { return false };
    press.timer = None;
    PRESS.set(Some(press));
    true
}
