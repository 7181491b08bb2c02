//! Puts entries on a real element that Yew does not render.

use std::any::Any;

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Reflect;
use wasm_bindgen::JsValue;
use web_sys::Element;

use super::entry::{joined, Entry, Value};

/// Holds the listeners. They hear only the events whose target is the element itself.
#[derive(Default)]
pub(crate) struct Attached {
    _listeners: Option<Box<dyn Any>>,
}

impl Attached {
    pub(super) fn new(entries: &[Entry], element: &Element) -> Self {
        let mut listeners = Vec::new();
        for Entry { name, value } in entries {
            let _ = match value {
                Value::Text(text) if *name == "class" => {
                    element.set_attribute(name, &joined(name, &element.class_name().into(), text))
                }
                Value::Text(text) => element.set_attribute(name, text),
                Value::Boolean(true) => element.set_attribute(name, name),
                Value::Boolean(false) => element.remove_attribute(name),
                Value::Property(value) => set_property(element, name, value),
                Value::Handler(handler) => {
                    let listener = handler.listener.clone();
                    let handle = move |event: &web_sys::Event| {
                        if event.event_phase() == web_sys::Event::AT_TARGET {
                            listener.handle(event.clone());
                        }
                    };
                    let (event, options) =
                        (&name["on".len()..], EventListenerOptions::enable_prevent_default());
                    listeners
                        .push(EventListener::new_with_options(element, event, options, handle));
                    continue;
                }
            };
        }
        Self { _listeners: Some(Box::new(listeners)) }
    }
}

pub(super) fn remove(entry: &Entry, element: &Element) {
    let _ = match entry.value {
        Value::Property(_) => set_property(element, entry.name, &JsValue::UNDEFINED),
        _ => element.remove_attribute(entry.name),
    };
}

fn set_property(element: &Element, name: &str, value: &JsValue) -> Result<(), JsValue> {
    Reflect::set(element, &name.into(), value).map(drop)
}
