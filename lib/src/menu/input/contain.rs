use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Element, Event};
use yew::virtual_dom::ListenerKind::{self, *};
use yew::{NodeRef, TargetCast};

use super::gesture::note_press;
use crate::dom::closest;

/// Every use begins with one of these. So a button, of which a table has thousands, has no others
/// until it is used.
pub(crate) const AT_REST: &[ListenerKind] = &[onclick, onkeydown, onpointerdown];
pub(crate) const IN_USE: &[ListenerKind] = &[
    onauxclick,
    ondblclick,
    onkeypress,
    onkeyup,
    onmousedown,
    onmouseup,
    onpointerup,
    ontouchend,
    ontouchstart,
];
pub(crate) const IN_A_POPUP: &[ListenerKind] = &[oncontextmenu];
pub(crate) const IN_A_DIALOG: &[ListenerKind] =
    &[onchange, oncopy, oncut, onfocusin, onfocusout, oninput, onpaste, onreset, onsubmit];

/// What a click on anything inside it would activate.
const ACTIVATED: &str = "a[href],button,label,summary";
/// What needs the default action of its own click.
const CONTROL: &str =
    "a[href],button:not([type=button]),[commandfor],[popovertarget],input,label,summary";
const FIELD: &str = "select,textarea,[contenteditable]";

/// Keeps `event`, of type `name`, from everything around `boundary`.
pub(crate) fn contain(name: &str, event: &Event, boundary: &NodeRef) {
    let Some(boundary) = boundary.cast::<Element>() else { return };
    stop_yew(event);
    match name {
        "pointerdown" => note_press(event, &boundary),
        // A page's scripts need these to end a drag, or to close a popup of their own.
        "pointerup" | "mousedown" | "mouseup" | "touchstart" | "touchend" => {}
        _ => stop_the_browser_at(&boundary, name),
    }
    // Firefox gives the focus to a link around whatever is pressed, which would close the menu.
    let takes_focus =
        name == "mousedown" && closest(&event.target_unchecked_into(), FIELD).is_none();
    if (takes_focus || matches!(name, "click" | "auxclick"))
        && would_activate_around(event, &boundary)
    {
        event.prevent_default();
    }
}

/// Yew runs all handlers while the event is still on its way down, so `stopPropagation` would hide
/// it from native listeners inside too. Yew asks only this property whether to go on.
fn stop_yew(event: &Event) {
    let descriptor = Object::new();
    let _ = Reflect::set(&descriptor, &"value".into(), &JsValue::TRUE);
    Object::define_property(event.unchecked_ref::<Object>(), &"cancelBubble".into(), &descriptor);
}

fn stop_the_browser_at(boundary: &Element, name: &str) {
    thread_local!(static STOP: JsValue = Closure::<dyn Fn(Event)>::new(|event: Event| {
        if event.cancel_bubble() {
            event.stop_propagation();
        }
    }).into_js_value());
    let once = AddEventListenerOptions::new();
    once.set_once(true);
    STOP.with(|stop| {
        let stop = stop.unchecked_ref();
        let _ = boundary
            .add_event_listener_with_callback_and_add_event_listener_options(name, stop, &once);
    });
}

fn would_activate_around(click: &Event, boundary: &Element) -> bool {
    let control = closest(&click.target_unchecked_into(), CONTROL);
    !control.is_some_and(|control| boundary.contains(Some(&control)))
        && boundary.parent_element().is_some_and(|parent| closest(&parent, ACTIVATED).is_some())
}
