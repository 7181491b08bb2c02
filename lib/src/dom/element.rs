//! DOM calls that fail only for a malformed selector or property, which ours are not.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// The elements inside `parent` that match `selector`, in order.
pub(crate) fn all(parent: &Element, selector: &str) -> Vec<Element> {
    let Ok(list) = parent.query_selector_all(selector) else { return Vec::new() };
    (0..).map_while(|index| list.item(index)).map(JsCast::unchecked_into).collect()
}

pub(crate) fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

/// Unlike a `style` attribute, this works under a strict content security policy. An empty `value`
/// removes the property.
pub(crate) fn set_style(element: &Element, property: &str, value: &str) {
    let _ = element.unchecked_ref::<HtmlElement>().style().set_property(property, value);
}

/// An attribute for an element whose controls do not take the form of a content around it.
pub(crate) const FORM_BOUNDARY: &str = "data-yc-tied";
