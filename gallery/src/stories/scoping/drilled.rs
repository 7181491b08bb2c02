use yew::prelude::*;

use super::LOCKED;
use crate::kit::{component, use_control, use_log};
use crate::stories::button::PlainButton;

#[component]
pub fn App() -> Html {
    let disabled = use_control(LOCKED);
    let log = use_log();
    let onpress = use_callback(log, |label, log| log.emit(format!("form saw {label}")));
    html! { <Form {disabled} {onpress} /> }
}

#[derive(PartialEq, Properties)]
struct FormProps {
    disabled: bool,
    onpress: Callback<String>,
}

#[component]
fn Form(props: &FormProps) -> Html {
    html! {
        <div class="page">
            <div class="actions">
                <PlainButton label="Send" disabled={props.disabled} onpress={&props.onpress} />
                <PlainButton label="Discard" disabled={props.disabled} onpress={&props.onpress} />
            </div>
            <HelpBox />
        </div>
    }
}

#[component]
fn HelpBox() -> Html {
    let log = use_log();
    let onpress = use_callback(log, |label, log| log.emit(format!("help saw {label}")));
    html! {
        <div class="panel">
            <h3>{ "Stuck?" }</h3>
            <div class="actions">
                <PlainButton label="Ask us" onpress={&onpress} />
                <PlainButton label="Read the manual" {onpress} />
            </div>
        </div>
    }
}
