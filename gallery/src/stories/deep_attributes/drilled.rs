use yew::prelude::*;

use super::shared::*;
use crate::kit::{component, use_log};

#[component]
pub fn App() -> Html {
    let (class, tip) = (use_page_class(), use_tooltip("drilled-tip"));
    html! {
        <div {class}>
            <Toolbar test_id="post-publish" described_by={tip.id}
                onfocus={tip.onfocus} onblur={tip.onblur}
                onmouseenter={tip.onmouseenter} onmouseleave={tip.onmouseleave} />
            { tip.view }
        </div>
    }
}

/// The props that only the Publish button uses.
#[derive(PartialEq, Properties)]
struct ToolbarProps {
    test_id: &'static str,
    described_by: &'static str,
    onfocus: Callback<FocusEvent>,
    onblur: Callback<FocusEvent>,
    onmouseenter: Callback<MouseEvent>,
    onmouseleave: Callback<MouseEvent>,
}

#[component]
fn Toolbar(props: &ToolbarProps) -> Html {
    html! {
        <div class="card">
            <h3>{ "Post" }</h3>
            <Group test_id={props.test_id} described_by={props.described_by}
                onfocus={&props.onfocus} onblur={&props.onblur}
                onmouseenter={&props.onmouseenter} onmouseleave={&props.onmouseleave} />
        </div>
    }
}

#[component]
fn Group(props: &ToolbarProps) -> Html {
    html! {
        <div class="actions">
            <Button label="Preview" test_id="preview" />
            <Button label="Publish" test_id={props.test_id} described_by={props.described_by}
                onfocus={&props.onfocus} onblur={&props.onblur}
                onmouseenter={&props.onmouseenter} onmouseleave={&props.onmouseleave} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ButtonProps {
    label: &'static str,
    test_id: &'static str,
    #[prop_or_default]
    described_by: Option<&'static str>,
    #[prop_or_default]
    onfocus: Callback<FocusEvent>,
    #[prop_or_default]
    onblur: Callback<FocusEvent>,
    #[prop_or_default]
    onmouseenter: Callback<MouseEvent>,
    #[prop_or_default]
    onmouseleave: Callback<MouseEvent>,
}

#[component]
fn Button(props: &ButtonProps) -> Html {
    let (label, log) = (props.label, use_log());
    let onclick = move |_| log.emit(label.to_ascii_lowercase());
    html! {
        <button {onclick} data-testid={props.test_id} aria-describedby={props.described_by}
            onfocus={&props.onfocus} onblur={&props.onblur}
            onmouseenter={&props.onmouseenter} onmouseleave={&props.onmouseleave}>
            { label }
        </button>
    }
}
