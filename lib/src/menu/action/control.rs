//! A link, button or label that the app has put inside an item.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};
use yew::TargetCast;

use crate::console::report;
use crate::dom::{all, closest};
use crate::menu::spoken::content_of;

const CONTROL: &str = "a[href],button,input:not([type=hidden]),label";

pub(crate) enum Click {
    /// Another click follows from this one, and that is the one that counts.
    PassedOn,
    /// It chooses the item. If it is on a control, that has its default action still to come.
    Chooses(Option<Element>),
}

/// What `click` on `item` means. A control that is all the item's content stands for the item, so it
/// gets the clicks beside it and those that Enter and Space make.
pub(crate) fn chosen_control(item: &Element, click: &Event) -> Click {
    let target: Element = click.target_unchecked_into();
    match closest(&target, CONTROL).filter(|control| item.contains(Some(control))) {
        Some(label) if label.matches("label:has(input:enabled)") == Ok(true) => Click::PassedOn,
        Some(control) => {
            report_if_formless(&control);
            Click::Chooses(Some(control))
        }
        None => sole_control(item).map_or(Click::Chooses(None), |control| {
            control.unchecked_ref::<HtmlElement>().click();
            Click::PassedOn
        }),
    }
}

pub(super) fn sole_control(item: &Element) -> Option<Element> {
    let control = all(item, "a[href],button:enabled,label").into_iter().next()?;
    (content_of(&control) == content_of(item)).then_some(control)
}

fn report_if_formless(control: &Element) {
    const STRAY: &str = ":is(.yc-menu-item,.yc-menu-button)[type=submit]:not([form],form *)";
    if control.matches(STRAY) == Ok(true) {
        report(
            "an item with `submit` is in no form, so nothing is sent. Write it inside the <form>, \
             or name the form's id in `attrs`.",
        );
    }
}
