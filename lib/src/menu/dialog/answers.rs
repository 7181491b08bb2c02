//! The two buttons of a question.

use yew::prelude::*;

use crate::menu::button::{Button, ButtonRenderer, Purpose};
use crate::menu::gesture::ignore_repeats;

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
    let cancel = Button {
        purpose: Purpose::Cancel,
        content: props.cancel_label.clone().into(),
        is_destructive: false,
        is_busy: false,
        is_disabled: false,
    };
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
        Some(renderer) => renderer.render(element, button),
        None => element,
    }
}
