//! A link, button or label that the app has put inside an item.

use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::{MouseEvent, NodeRef, TargetCast};

use crate::console::report;
use crate::dom::{all, closest, matches};
use crate::menu::accessible_name::accessible_text;

/// The link, button, input or label that `click` is on, which may be `item` itself.
pub(super) fn clicked_control(item: &Element, click: &MouseEvent) -> Option<Element> {
    closest(&click.target_unchecked_into(), "a[href],button,input:not([type=hidden]),label")
        .filter(|control| item.contains(Some(control)))
}

/// A control that is all of the item's content stands for the item.
pub(super) fn sole_control(item: &Element) -> Option<Element> {
    let control = all(item, "a[href],button:enabled,label").into_iter().next()?;
    (accessible_text(&control) == accessible_text(item)).then_some(control)
}

/// Returns `true` if another click follows from this one, on a control that the app has put in the
/// item. That click is the one that counts.
pub(super) fn pass_to_inner_control(item: &Element, click: &MouseEvent) -> bool {
    if let Some(control) = clicked_control(item, click) {
        return matches(&control, "label:has(input:enabled)");
    }
    let Some(control) = sole_control(item) else { return false };
    control.unchecked_ref::<HtmlElement>().click();
    true
}

/// Whether the browser will refuse to submit the form of `button`, because a field is not valid.
pub(super) fn fails_validation(button: &Element) -> bool {
    let form = Reflect::get(button, &"form".into()).unwrap_or_default();
    !button.has_attribute("formnovalidate")
        && form.dyn_ref().is_some_and(|form| matches(form, ":invalid:not([novalidate])"))
}

pub(super) fn report_if_formless(button: &NodeRef) {
    if button.cast().is_some_and(|button| !matches(&button, "[form],form *,:has([form])")) {
        report(
            "a <Menu::Item> with `submit` is in no form, so it submits nothing. Put the menu inside \
             the <form>, or give the item `attrs={attrs! { form=\"the-form-id\" }}`.",
        );
    }
}
