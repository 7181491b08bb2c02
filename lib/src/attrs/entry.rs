//! One attribute, property or listener.

use std::any::Any;
use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};
use yew::html::{IntoEventCallback, IntoPropValue};
use yew::virtual_dom::{Listener, ListenerKind};
use yew::{AttrValue, Callback, Classes};

/// What `attrs!` makes of each `name=value`. The constructors give `None` where nothing is given.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub(super) name: &'static str,
    pub(super) value: Value,
}

#[derive(Clone, PartialEq)]
pub(super) enum Value {
    Text(AttrValue),
    Boolean(bool),
    Property(JsValue),
    Handler(Handler),
}

impl Entry {
    /// An ordinary attribute.
    pub fn text(name: &'static str, text: impl IntoPropValue<Option<AttrValue>>) -> Option<Self> {
        Some(Self { name, value: Value::Text(text.into_prop_value()?) })
    }

    /// The attribute `class`.
    pub fn class(classes: impl Into<Classes>) -> Option<Self> {
        Self::text("class", classes.into())
    }

    /// An attribute that is there or not.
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
            Handler { listener: typed.clone(), typed, equals: TypedListener::<E>::equals };
        Some(Self { name, value: Value::Handler(handler) })
    }
}

/// A listener that can be compared. Yew's own are equal only to themselves.
#[derive(Clone)]
pub(super) struct Handler {
    pub listener: Rc<dyn Listener>,
    typed: Rc<dyn Any>,
    equals: fn(&dyn Any, &dyn Any) -> bool,
}

impl PartialEq for Handler {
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
        let both = own.downcast_ref::<Self>().zip(other.downcast_ref::<Self>());
        both.is_some_and(|(own, other)| own.callback == other.callback)
    }
}

impl<E: JsCast> Listener for TypedListener<E> {
    fn kind(&self) -> ListenerKind {
        self.kind.clone()
    }

    fn handle(&self, event: web_sys::Event) {
        self.callback.emit(event.unchecked_into());
    }

    /// The same as Yew's. Otherwise the two would be called in separate passes, out of order.
    fn passive(&self) -> bool {
        use ListenerKind::{onscroll, ontouchmove, ontouchstart};
        matches!(self.kind, onscroll | ontouchmove | ontouchstart)
    }
}

/// What the attribute `name` is once `later` is given over `earlier`.
pub(super) fn joined(name: &str, earlier: &AttrValue, later: &AttrValue) -> AttrValue {
    match name {
        "class" => {
            let mut classes = Classes::from(earlier.clone());
            classes.push(later.clone());
            classes.into_prop_value()
        }
        "style" => joined_declarations(earlier, later).into(),
        _ => later.clone(),
    }
}

/// One list of CSS declarations. The browser lets the later of two for a property win.
pub(crate) fn joined_declarations(earlier: &str, later: &str) -> String {
    let (earlier, later) = (earlier.trim_ascii(), later.trim_ascii());
    let separator = if earlier.is_empty() || later.is_empty() {
        ""
    } else if earlier.ends_with(';') {
        " "
    } else {
        "; "
    };
    [earlier, separator, later].concat()
}
