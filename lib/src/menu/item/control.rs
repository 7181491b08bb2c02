//! The browser's own part in a click: a submit button, or a control that the app has put in an item.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::timers::callback::Timeout;
use js_sys::{Array, Reflect};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlDialogElement, HtmlElement, HtmlFormElement};
use yew::{Callback, MouseEvent, TargetCast};

use super::handle::ItemHandle;
use super::spec::ItemKind;
use crate::console::report;
use crate::dom::{all, closest, focused_element, matches, TEXT_FIELD};
use crate::menu::accessible_name::accessible_text;
use crate::menu::handle::{KeepMounted, KeepReason};

const SUBMIT_BUTTON: &str = "button:not([type=button],[type=reset]),[type=submit],[type=image]";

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

/// Keeps an item mounted until the browser is done with a control in it.
pub(super) struct DefaultAction {
    _kept: Rc<KeepMounted>,
    _listeners: Vec<EventListener>,
    _timeout: Option<Timeout>,
}

/// Yew would remove the popup before the browser gets to the click's default action, and a control
/// that is out of the page submits no form and reports no file.
pub(super) fn wait_for_default_action(
    item: &Rc<ItemHandle>,
    element: &Element,
    click: &MouseEvent,
) {
    let is_link = matches!(item.spec().kind, ItemKind::Link { .. });
    let Some(control) = clicked_control(element, click).filter(|_| !is_link) else { return };
    let weak = Rc::downgrade(item);
    let finish = move || drop(weak.upgrade().map(|item| item.default_action.take()));
    let has_picker = matches(&control, "[type=file],[type=color]");
    let picker_events: &[&'static str] = if has_picker { &["change", "cancel"] } else { &[] };
    let listen = |name: &&'static str| {
        let finish = finish.clone();
        EventListener::new(&control, *name, move |_| finish())
    };
    item.default_action.replace(Some(Box::new(DefaultAction {
        _listeners: picker_events.iter().map(listen).collect(),
        _timeout: (!has_picker).then(|| Timeout::new(0, finish.clone())),
        _kept: item
            .menu
            .keep_mounted(KeepReason::DefaultAction, Callback::from(move |()| finish())),
    })));
}

/// The form of an item with `submit`.
pub(crate) struct Submitter {
    form: HtmlFormElement,
    button: HtmlElement,
}

impl Submitter {
    pub fn of(item: &ItemHandle) -> Option<Self> {
        let button = item.control().filter(|_| matches!(item.spec().kind, ItemKind::Submit))?;
        Some(Self { form: form_of(&button)?, button: button.unchecked_into() })
    }

    /// Whether the browser will refuse to submit the form, because a field is not valid.
    pub fn is_invalid(&self) -> bool {
        !self.button.has_attribute("formnovalidate")
            && matches(&self.form, ":invalid:not([novalidate])")
    }

    /// Submits the form, or lets the browser say what is wrong with it.
    pub fn submit(&self, has_task: bool) {
        // A form that names nowhere to go would load the page again, and so end the task.
        let goes_somewhere = matches(&self.form, "[action],[method]")
            || matches(&self.button, "[formaction],[formmethod]");
        let stays = has_task && (!goes_somewhere || self.dialog().is_some());
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let _stay = stays.then(|| {
            EventListener::new_with_options(
                &self.form.get_root_node(),
                "submit",
                options,
                Event::prevent_default,
            )
        });
        let _ = self.form.request_submit_with_submitter(Some(&self.button));
    }

    pub fn dialog_closer(&self) -> Option<DialogCloser> {
        let (dialog, has_closed) = (self.dialog()?, Rc::new(Cell::new(false)));
        let flag = has_closed.clone();
        let _listener = EventListener::once(&dialog, "close", move |_| flag.set(true));
        let value = self.button.get_attribute("value").unwrap_or_default();
        Some(DialogCloser { dialog, value, has_closed, _listener })
    }

    fn dialog(&self) -> Option<HtmlDialogElement> {
        let dialog =
            closest(&self.form, "dialog").filter(|_| matches(&self.form, "[method=dialog]"));
        dialog.map(JsCast::unchecked_into)
    }
}

/// Closes the dialog of a `<form method="dialog">`. That waits for the task to succeed, or a failure
/// would lose both the error and what the user has typed.
pub(crate) struct DialogCloser {
    dialog: HtmlDialogElement,
    value: String,
    /// If it is open after that, it is open for something else.
    has_closed: Rc<Cell<bool>>,
    _listener: EventListener,
}

impl DialogCloser {
    pub fn close(self) {
        if !self.has_closed.get() {
            self.dialog.close_with_return_value(&self.value);
        }
    }
}

/// Enter in a field clicks the first submit button of its form, even one in a closed popup. This
/// gives that click to the button that would get it if the popup were not mounted.
pub(super) fn pass_on_implicit_submit(click: &MouseEvent) {
    let button: Element = click.target_unchecked_into();
    let field =
        focused_element().filter(|it| matches(it, "input") && matches(&button, SUBMIT_BUTTON));
    let Some(form) =
        form_of(&button).filter(|form| field.as_ref().and_then(form_of).as_ref() == Some(form))
    else {
        return;
    };
    click.prevent_default();
    let mut controls = Array::from(&form).into_iter().map(HtmlElement::unchecked_from_js);
    let is_default = |it: &HtmlElement| {
        matches(it, SUBMIT_BUTTON) && !matches(it, "[popover]:not(:popover-open) *")
    };
    match controls.find(is_default) {
        Some(default) => default.click(),
        None if all(&form, TEXT_FIELD).len() <= 1 => drop(form.request_submit()),
        None => {}
    }
}

fn form_of(control: &Element) -> Option<HtmlFormElement> {
    Reflect::get(control, &"form".into()).ok()?.dyn_into().ok()
}

pub(super) fn report_if_formless(button: &Element) {
    if !matches(button, "[form],form *,:has([form])") {
        report(
            "a <Menu::Item> with `submit` is in no form, so it submits nothing. Put the menu inside \
             the <form>, or give the item `attrs={attrs! { form=\"the-form-id\" }}`.",
        );
    }
}
