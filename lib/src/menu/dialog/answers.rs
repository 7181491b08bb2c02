//! The buttons that the library puts in a dialog.

use web_sys::Element;
use yew::prelude::*;

use crate::attrs::Attrs;
use crate::dom::{all, Observer};
use crate::menu::button::{Button, ButtonRenderer, Purpose};
use crate::menu::gesture::ignore_repeats;
use crate::menu::words::{Word, Words};
use crate::placeholder::placeholder;

const APP_BUTTON: &str = ":is(button,[role=button],[type=button],[type=image],[type=submit])\
    :not([aria-haspopup],[popover] *,.yc-menu-dialog-buttons *)";

#[derive(PartialEq, Properties)]
pub(crate) struct AnswersProps {
    pub cancel_label: AttrValue,
    pub confirm_label: AttrValue,
    pub renderer: Option<ButtonRenderer>,
    pub is_destructive: bool,
    pub is_busy: bool,
    pub is_disabled: bool,
    pub oncancel: Callback<()>,
    pub onconfirm: Callback<()>,
}

/// The first button gets the focus.
#[component]
pub(crate) fn Answers(props: &AnswersProps) -> Html {
    let (cancel_ref, confirm_ref) = (use_node_ref(), use_node_ref());
    let AnswersProps { ref renderer, is_destructive, is_busy, is_disabled, .. } = *props;
    let cancel = cancel_button(props.cancel_label.clone());
    let content = props.confirm_label.clone().into();
    let confirm =
        Button { purpose: Purpose::Confirm, content, is_destructive, is_busy, is_disabled };
    html! {
        <div class="yc-menu-dialog-buttons">
            { view_answer(&props.oncancel, cancel, &cancel_ref, renderer.as_ref()) }
            { view_answer(&props.onconfirm, confirm, &confirm_ref, renderer.as_ref()) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct CloseButtonProps {
    pub dialog: NodeRef,
    pub onclose: Callback<()>,
}

/// Shown while the app's content has no button, because a touch screen has no Escape key.
#[component]
pub(crate) fn CloseButton(props: &CloseButtonProps) -> Html {
    let (words, renderer) =
        (use_context::<Words>().unwrap_or_default(), use_context::<ButtonRenderer>());
    let (node, is_needed) = (use_node_ref(), use_state_eq(|| false));
    let setter = is_needed.setter();
    use_effect_with(props.dialog.clone(), |dialog| {
        let observer = dialog.cast::<Element>().map(|dialog| {
            let observed = dialog.clone();
            let update = move || setter.set(all(&dialog, APP_BUTTON).is_empty());
            update();
            let observer = Observer::new(Box::new(move |_| update()));
            observer.observe_inside(&observed, &[]);
            observer
        });
        move || drop(observer)
    });
    if !*is_needed {
        return placeholder();
    }
    html! {
        <div class="yc-menu-dialog-buttons">
            { view_answer(&props.onclose, cancel_button(words.get(Word::Close)), &node, renderer.as_ref()) }
        </div>
    }
}

fn cancel_button(label: AttrValue) -> Button {
    let (purpose, content) = (Purpose::Cancel, label.into());
    Button { purpose, content, is_destructive: false, is_busy: false, is_disabled: false }
}

fn view_answer(
    onanswer: &Callback<()>,
    button: Button,
    node: &NodeRef,
    renderer: Option<&ButtonRenderer>,
) -> Html {
    let is_confirm = button.purpose == Purpose::Confirm;
    let onclick = onanswer.reform(|click: MouseEvent| ignore_repeats(&click));
    let element = html! {
        <@{if renderer.is_some() { "span" } else { "button" }}
            ref={node}
            type="button"
            class="yc-menu-button"
            aria-disabled={(button.is_busy || button.is_disabled).then_some("true")}
            aria-busy={button.is_busy.then_some("true")}
            data-primary={is_confirm.then_some("")}
            data-destructive={button.is_destructive.then_some("")}
            {onclick}
        >
            { if renderer.is_some() { Html::default() } else { button.content() } }
        </@>
    };
    match renderer {
        Some(renderer) => renderer.render(element, button, &Attrs::default()),
        None => element,
    }
}
