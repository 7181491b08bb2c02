//! Puts attributes on a real element that Yew does not render.

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Reflect;
use wasm_bindgen::JsValue;
use web_sys::{Element, Event};

use super::attribute::{merge_text, Attribute, EventHandler, Value};

/// The listeners that were added to an element. Dropping this removes them.
#[derive(Default)]
pub(crate) struct Attached {
    _listeners: Vec<EventListener>,
}

impl Attached {
    pub(super) fn new(attributes: &[Attribute], element: &Element) -> Self {
        let mut listeners = Vec::new();
        for Attribute { name, value } in attributes {
            let _ = match value {
                Value::Text(text) if *name == "class" => {
                    // `className` is not a string on an SVG element.
                    let own = element.get_attribute(name).unwrap_or_default();
                    element.set_attribute(name, &merge_text(name, &own.into(), text))
                }
                Value::Text(text) => element.set_attribute(name, text),
                Value::Boolean(true) => element.set_attribute(name, name),
                Value::Boolean(false) => element.remove_attribute(name),
                Value::Property(value) => set_property(element, name, value),
                Value::Listener(handler) => {
                    listeners.push(listen(element, name, handler));
                    Ok(())
                }
            };
        }
        Self { _listeners: listeners }
    }
}

/// Hears only the events whose target is `element` itself. Yew delivers those of its children.
fn listen(element: &Element, name: &'static str, handler: &EventHandler) -> EventListener {
    let listener = handler.listener.clone();
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(element, &name["on".len()..], options, move |event| {
        if event.event_phase() == Event::AT_TARGET {
            listener.handle(event.clone());
        }
    })
}

pub(super) fn remove(attribute: &Attribute, element: &Element) {
    let _ = match attribute.value {
        Value::Property(_) => set_property(element, attribute.name, &JsValue::UNDEFINED),
        _ => element.remove_attribute(attribute.name),
    };
}

fn set_property(element: &Element, name: &str, value: &JsValue) -> Result<(), JsValue> {
    Reflect::set(element, &name.into(), value)?;
    Ok(())
}
