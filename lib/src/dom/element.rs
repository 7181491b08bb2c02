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

/// Sets each of `declarations`, or with `is_on` false removes the properties.
#[cfg(feature = "menu")]
pub(crate) fn toggle_styles(element: &Element, declarations: &[(&str, &str)], is_on: bool) {
    for (property, value) in declarations {
        set_style(element, property, if is_on { value } else { "" });
    }
}

/// Whether the user has selected text in `element`, or around it.
#[cfg(feature = "menu")]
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
