//! Questions about an element's state and style.

use std::cmp::Ordering;

use js_sys::{Function, Reflect};
use wasm_bindgen::JsCast;
use web_sys::{CssStyleDeclaration, Element, Node};

/// A selector for the controls that take typed text.
pub(crate) const TEXT_FIELD: &str =
    "textarea,[contenteditable]:read-write,input:not([type=button],\
    [type=checkbox],[type=color],[type=file],[type=image],[type=radio],[type=range],[type=reset],\
    [type=submit])";

pub(crate) fn matches(element: &Element, selector: &str) -> bool {
    element.matches(selector) == Ok(true)
}

pub(crate) fn computed_style(element: &Element) -> Option<CssStyleDeclaration> {
    web_sys::window()?.get_computed_style(element).ok()?
}

pub(crate) fn computed_value(element: &Element, property: &str) -> String {
    let value = computed_style(element).and_then(|style| style.get_property_value(property).ok());
    value.unwrap_or_default()
}

pub(crate) fn is_right_to_left(element: &Element) -> bool {
    computed_value(element, "direction") == "rtl"
}

/// Whether `element` has a box that the browser would paint, if `visibility` allowed.
pub(crate) fn is_rendered(element: &Element) -> bool {
    // Only `checkVisibility` knows of a closed `<details>`. Safari has it from 17.4 on.
    let check = Reflect::get(element, &"checkVisibility".into()).unwrap_or_default();
    match check.dyn_ref::<Function>() {
        Some(check) => check.call0(element).is_ok_and(|answer| answer.is_truthy()),
        None => element.get_client_rects().length() > 0,
    }
}

/// Whether the user has selected text in `element`, or around it.
pub(crate) fn is_selected(element: &Element) -> bool {
    let selection = web_sys::window().and_then(|window| window.get_selection().ok()?);
    // In a shadow root the selection may claim to be collapsed, but it still has its text.
    selection.is_some_and(|selection| {
        selection.to_string().length() > 0
            && (selection.is_collapsed()
                || selection.contains_node_with_allow_partial_containment(element, true)
                    == Ok(true))
    })
}

/// Compares two different nodes of one tree.
pub(crate) fn document_order(one: &Node, other: &Node) -> Ordering {
    if one.compare_document_position(other) & Node::DOCUMENT_POSITION_FOLLOWING == 0 {
        Ordering::Greater
    } else {
        Ordering::Less
    }
}
