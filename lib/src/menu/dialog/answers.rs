//! The two buttons of a question.

use yew::prelude::*;

use crate::menu::button::{Button, ButtonRenderer, Purpose};
use crate::menu::gesture::ignore_repeats;
use crate::menu::words::{Word, Words};

#[derive(PartialEq, Properties)]
pub(super) struct AnswersProps {
    /// The text of the confirming button, until a task has failed.
    pub label: AttrValue,
    pub has_failed: bool,
    pub is_destructive: bool,
    pub is_busy: bool,
    pub is_disabled: bool,
    pub oncancel: Callback<()>,
    pub onconfirm: Callback<()>,
}

/// The first button gets the focus.
#[component]
pub(super) fn Answers(props: &AnswersProps) -> Html {
    let (words, renderer) =
        (use_context::<Words>().unwrap_or_default(), use_context::<ButtonRenderer>());
    let (cancel_ref, confirm_ref) = (use_node_ref(), use_node_ref());
    let AnswersProps { has_failed, is_destructive, is_busy, is_disabled, .. } = *props;
    let cancel = Button {
        purpose: Purpose::Cancel,
        content: words.get(Word::Cancel).into(),
        is_destructive: false,
        is_busy: false,
        is_disabled: false,
    };
    let content = if has_failed { words.get(Word::Retry) } else { props.label.clone() }.into();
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
