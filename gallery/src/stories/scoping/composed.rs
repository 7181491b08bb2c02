use yew::prelude::*;

use super::LOCKED;
use crate::kit::{component, use_control, use_log};
use crate::stories::button::Button;

#[component]
pub fn App() -> Html {
    let disabled = use_control(LOCKED);
    let log = use_log();
    let onpress = use_callback(log, |label, log| log.emit(format!("form saw {label}")));
    html! { <Button::Provider {disabled} {onpress}><Form /></Button::Provider> }
}

#[component]
fn Form() -> Html {
    html! {
        <div class="page">
            <div class="actions">
                <Button::Root label="Send" />
                <Button::Root label="Discard" />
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
                <Button::Scoped {onpress}>
                    <Button::Root label="Ask us" />
                    <Button::Root label="Read the manual" />
                </Button::Scoped>
            </div>
        </div>
    }
}
