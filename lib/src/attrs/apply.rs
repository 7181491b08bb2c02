//! Puts entries on a virtual element.

use std::rc::Rc;

use yew::virtual_dom::{AttributeOrProperty, VTag};
use yew::{AttrValue, Html};

use super::entry::{joined, Entry, Value};

/// Whose attribute counts where the element has it too.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Precedence {
    Given,
    /// A part of the library keeps what it needs in order to work. Its name may be replaced.
    Own,
    /// The element stands in for another, and takes only the listeners.
    ListenersOnly,
}

pub(super) fn to_element(entries: &[Entry], element: &mut Html, precedence: Precedence) {
    match element {
        Html::VTag(tag) => to_tag(entries, Rc::make_mut(tag), precedence),
        Html::VList(list) => {
            Rc::make_mut(list).iter_mut().for_each(|only| to_element(entries, only, precedence));
        }
        _ => {}
    }
}

fn to_tag(entries: &[Entry], tag: &mut VTag, precedence: Precedence) {
    for own in tag.attributes.get_mut_index_map().values_mut() {
        // In a map, Yew leaves this variant out of a server's HTML.
        if let AttributeOrProperty::Static(text) = *own {
            *own = AttributeOrProperty::Attribute(AttrValue::Static(text));
        }
    }
    for &Entry { name, ref value } in entries {
        let own = match tag.attributes.get_mut_index_map().get(&AttrValue::Static(name)) {
            Some(AttributeOrProperty::Attribute(own)) => Some(own.clone()),
            _ => None,
        };
        let is_needed = own.is_some() && !matches!(name, "aria-label" | "class" | "style");
        match (value, name, tag.tag()) {
            (Value::Handler(handler), ..) => drop(tag.add_listener(handler.listener.clone())),
            _ if precedence == Precedence::ListenersOnly => {}
            _ if precedence == Precedence::Own && is_needed => {}
            (Value::Property(value), ..) => tag.add_property(name, value),
            (Value::Text(text), "value", "input" | "textarea") => tag.set_value(text),
            (Value::Text(text), ..) => {
                tag.add_attribute(name, own.map_or(text.clone(), |own| joined(name, &own, text)));
            }
            (Value::Boolean(is_on), "checked", "input") => tag.set_checked(*is_on),
            (Value::Boolean(true), ..) => tag.add_attribute(name, name),
            (Value::Boolean(false), ..) => {
                tag.attributes.get_mut_index_map().shift_remove(&AttrValue::Static(name));
            }
        }
    }
}
