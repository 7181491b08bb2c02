//! Keeps the use of a menu, bar or dialog from the row, card or link around it.

use std::rc::Rc;

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Element, Event};
use yew::virtual_dom::Listener;
use yew::virtual_dom::ListenerKind::{self, *};
use yew::{Callback, Html, NodeRef, TargetCast};

use super::gesture::track_press;
use crate::dom::closest;

/// The events that follow a `pointerdown` or a `keydown`. A button, of which a table has thousands,
/// does not listen to these until it is used.
pub(super) const USE_EVENTS: &[ListenerKind] = &[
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

/// What a click on anything inside it would activate.
pub(super) const ACTIVATED_BY_CLICK: &str = "a[href],button,label,summary";
/// What needs the default action of its own click.
const CONTROL: &str =
    "a[href],button:not([type=button]),[commandfor],[popovertarget],input,label,summary";
const FIELD: &str = "select,textarea,[contenteditable]";

/// Keeps `event` from everything around `boundary`.
pub(super) fn contain(event: &Event, boundary: &NodeRef) {
    let Some(boundary) = boundary.cast::<Element>() else { return };
    let name = event.type_();
    stop_in_yew(event);
    match name.as_str() {
        "pointerdown" => track_press(event.unchecked_ref(), &boundary),
        // A page's scripts need these to end a drag, or to close a popup of their own.
        "pointerup" | "mousedown" | "mouseup" | "touchstart" | "touchend" => {}
        _ => stop_in_browser(&name, &boundary),
    }
    // Firefox gives the focus to a link around whatever is pressed, which would close the menu.
    let takes_focus =
        name == "mousedown" && closest(&event.target_unchecked_into(), FIELD).is_none();
    let is_click = name == "click" || name == "auxclick";
    if (takes_focus || is_click) && would_activate_ancestor(event, &boundary) {
        event.prevent_default();
    }
}

/// `element`, whose ref is `boundary`, with listeners that contain these kinds of event.
pub(super) fn contain_events(element: Html, boundary: &NodeRef, kinds: &[ListenerKind]) -> Html {
    if kinds.is_empty() {
        return element;
    }
    let boundary = boundary.clone();
    add_listeners(element, kinds, &Callback::from(move |event: Event| contain(&event, &boundary)))
}

pub(super) fn add_listeners(
    mut element: Html,
    kinds: &[ListenerKind],
    callback: &Callback<Event>,
) -> Html {
    if let Html::VTag(tag) = &mut element {
        let tag = Rc::make_mut(tag);
        for kind in kinds {
            tag.add_listener(Rc::new(AnyListener {
                kind: kind.clone(),
                callback: callback.clone(),
            }));
        }
    }
    element
}

struct AnyListener {
    kind: ListenerKind,
    callback: Callback<Event>,
}

impl Listener for AnyListener {
    fn kind(&self) -> ListenerKind {
        self.kind.clone()
    }

    fn handle(&self, event: Event) {
        self.callback.emit(event);
    }

    /// Yew runs passive listeners in a pass of their own, so this has to agree with Yew's listeners.
    fn passive(&self) -> bool {
        self.kind == ontouchstart
    }
}

/// Yew runs all handlers while the event is still on its way down, so `stopPropagation` would hide
/// it from native listeners inside too. Yew asks only this property whether to go on.
fn stop_in_yew(event: &Event) {
    let descriptor = Object::new();
    let _ = Reflect::set(&descriptor, &"value".into(), &JsValue::TRUE);
    Object::define_property(event.unchecked_ref::<Object>(), &"cancelBubble".into(), &descriptor);
}

fn stop_in_browser(name: &str, boundary: &Element) {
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

fn would_activate_ancestor(click: &Event, boundary: &Element) -> bool {
    let control = closest(&click.target_unchecked_into(), CONTROL);
    let ancestor = boundary.parent_element().and_then(|it| closest(&it, ACTIVATED_BY_CLICK));
    ancestor.is_some() && !control.is_some_and(|control| boundary.contains(Some(&control)))
}
