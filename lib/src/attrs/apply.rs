//! Puts attributes on a virtual element.

use std::rc::Rc;

use yew::virtual_dom::{AttributeOrProperty, VTag};
use yew::{AttrValue, Html};

use super::attribute::{merge_text, Attribute, Value};

/// Which of the given attributes are applied.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ApplyMode {
    /// All of them. They override the element's own.
    Override,
    /// Those that the element does not have, because a part of the library needs its own in order
    /// to work. `class` and `style` are still joined, and `aria-label` is still replaced.
    KeepOwn,
    /// Only the listeners.
    ListenersOnly,
}

pub(super) fn to_element(attributes: &[Attribute], element: &mut Html, mode: ApplyMode) {
    match element {
        Html::VTag(tag) => to_tag(attributes, Rc::make_mut(tag), mode),
        Html::VList(list) => {
            for child in Rc::make_mut(list).iter_mut() {
                to_element(attributes, child, mode);
            }
        }
        _ => {}
    }
}

fn to_tag(attributes: &[Attribute], tag: &mut VTag, mode: ApplyMode) {
    for own in tag.attributes.get_mut_index_map().values_mut() {
        // Once the attributes are in a map, Yew leaves this variant out of a server's HTML.
        if let AttributeOrProperty::Static(text) = *own {
            *own = AttributeOrProperty::Attribute(AttrValue::Static(text));
        }
    }
    for &Attribute { name, ref value } in attributes {
        let own = match tag.attributes.get_mut_index_map().get(&AttrValue::Static(name)) {
            Some(AttributeOrProperty::Attribute(own)) => Some(own.clone()),
            _ => None,
        };
        let is_skipped = match mode {
            ApplyMode::Override => false,
            ApplyMode::KeepOwn => {
                own.is_some() && !matches!(name, "aria-label" | "class" | "style")
            }
            ApplyMode::ListenersOnly => true,
        };
        match value {
            Value::Listener(handler) => {
                tag.add_listener(handler.listener.clone());
            }
            _ if is_skipped => {}
            Value::Property(value) => tag.add_property(name, value),
            Value::Text(text) if name == "value" && matches!(tag.tag(), "input" | "textarea") => {
                tag.set_value(text);
            }
            Value::Text(text) => match own {
                Some(own) => tag.add_attribute(name, merge_text(name, &own, text)),
                None => tag.add_attribute(name, text.clone()),
            },
            Value::Boolean(is_on) if name == "checked" && tag.tag() == "input" => {
                tag.set_checked(*is_on);
            }
            Value::Boolean(true) => tag.add_attribute(name, name),
            Value::Boolean(false) => {
                tag.attributes.get_mut_index_map().shift_remove(&AttrValue::Static(name));
            }
        }
    }
}
