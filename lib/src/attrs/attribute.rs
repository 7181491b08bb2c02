//! One attribute, property or listener.

use std::any::Any;
use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};
use yew::html::{IntoEventCallback, IntoPropValue};
use yew::virtual_dom::{Listener, ListenerKind};
use yew::{AttrValue, Callback, Classes};

/// One `name=value` of `attrs!`. The constructors return `None` if the value is `None`.
#[derive(Clone, PartialEq)]
pub struct Attribute {
    pub(super) name: &'static str,
    pub(super) value: Value,
}

#[derive(Clone, PartialEq)]
pub(super) enum Value {
    Text(AttrValue),
    Boolean(bool),
    Property(JsValue),
    Listener(EventHandler),
}

impl Attribute {
    /// An ordinary attribute.
    pub fn text(name: &'static str, text: impl IntoPropValue<Option<AttrValue>>) -> Option<Self> {
        Some(Self { name, value: Value::Text(text.into_prop_value()?) })
    }

    /// The attribute `class`.
    pub fn class(classes: impl Into<Classes>) -> Option<Self> {
        Self::text("class", classes.into())
    }

    /// A boolean attribute, such as `disabled`.
    pub fn boolean(name: &'static str, is_on: impl IntoPropValue<Option<bool>>) -> Option<Self> {
        Some(Self { name, value: Value::Boolean(is_on.into_prop_value()?) })
    }

    /// A property of the element, written with `~`.
    pub fn property(name: &'static str, value: impl Into<JsValue>) -> Option<Self> {
        Some(Self { name, value: Value::Property(value.into()) })
    }

    /// A listener for events of type `E`.
    pub fn listener<E: JsCast + 'static>(
        name: &'static str,
        kind: ListenerKind,
        callback: impl IntoEventCallback<E>,
    ) -> Option<Self> {
        let typed = Rc::new(TypedListener { kind, callback: callback.into_event_callback()? });
        let handler =
            EventHandler { listener: typed.clone(), typed, equals: TypedListener::<E>::equals };
        Some(Self { name, value: Value::Listener(handler) })
    }
}

/// A listener that can be compared. Yew's own are equal only to themselves.
#[derive(Clone)]
pub(super) struct EventHandler {
    pub listener: Rc<dyn Listener>,
    typed: Rc<dyn Any>,
    equals: fn(&dyn Any, &dyn Any) -> bool,
}

impl PartialEq for EventHandler {
    fn eq(&self, other: &Self) -> bool {
        (self.equals)(&*self.typed, &*other.typed)
    }
}

struct TypedListener<E> {
    kind: ListenerKind,
    callback: Callback<E>,
}

impl<E: 'static> TypedListener<E> {
    fn equals(own: &dyn Any, other: &dyn Any) -> bool {
        match (own.downcast_ref::<Self>(), other.downcast_ref::<Self>()) {
            (Some(own), Some(other)) => own.callback == other.callback,
            _ => false,
        }
    }
}

impl<E: JsCast> Listener for TypedListener<E> {
    fn kind(&self) -> ListenerKind {
        self.kind.clone()
    }

    fn handle(&self, event: web_sys::Event) {
        self.callback.emit(event.unchecked_into());
    }

    /// Matches Yew's choice. Yew calls passive and other listeners in separate passes, so a
    /// different answer would call ours out of order with the element's own.
    fn passive(&self) -> bool {
        use ListenerKind::{onscroll, ontouchmove, ontouchstart};
        matches!(self.kind, onscroll | ontouchmove | ontouchstart)
    }
}

/// The value of an attribute that is given twice. `class` and `style` are joined, and for any other
/// attribute the later value wins.
pub(super) fn merge_text(name: &str, earlier: &AttrValue, later: &AttrValue) -> AttrValue {
    match name {
        "class" => {
            let mut classes = Classes::from(earlier.clone());
            classes.push(later.clone());
            classes.into_prop_value()
        }
        "style" => join_declarations(earlier, later).into(),
        _ => later.clone(),
    }
}

/// Joins two lists of CSS declarations. If both set a property, the browser uses the later one.
pub(crate) fn join_declarations(earlier: &str, later: &str) -> String {
    let (earlier, later) = (earlier.trim_ascii(), later.trim_ascii());
    let separator = if earlier.is_empty() || later.is_empty() {
        ""
    } else if earlier.ends_with(';') {
        " "
    } else {
        "; "
    };
    format!("{earlier}{separator}{later}")
}
