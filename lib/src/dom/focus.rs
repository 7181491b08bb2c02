use wasm_bindgen::JsCast;
use web_sys::{Element, FocusOptions, HtmlElement};

/// Focuses `element` without scrolling to it.
pub(crate) fn focus(element: &Element) {
    focus_with(element, &FocusOptions::new());
}

/// The same for an element that is no control, such as `<main>`, where a ring would look like a fault.
#[cfg(feature = "menu")]
pub(crate) fn focus_without_ring(element: &Element) {
    let options = FocusOptions::new();
    options.set_focus_visible(false);
    focus_with(element, &options);
}

fn focus_with(element: &Element, options: &FocusOptions) {
    options.set_prevent_scroll(true);
    let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(options);
}

/// The element with the focus, or `None` when the focus has fallen back to the page itself.
pub(crate) fn focused_element() -> Option<Element> {
    let document = web_sys::window()?.document()?;
    let body = document.body().map(Element::from);
    let active = document.active_element().filter(|active| Some(active) != body.as_ref());
    // For an app inside a shadow root, the document names only the host.
    std::iter::successors(active, |host| host.shadow_root()?.active_element()).last()
}
