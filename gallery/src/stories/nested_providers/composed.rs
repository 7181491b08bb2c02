use yew::prelude::*;

use super::{LOCKED, ROUND};
use crate::kit::{component, use_control, use_log};
use crate::stories::button::Button;

#[component]
pub fn App() -> Html {
    let (round, disabled) = (use_control(ROUND), use_control(LOCKED));
    let class = classes!(round.then_some("round"));
    let log = use_log();
    let onpress = use_callback(log, |label, log| log.emit(format!("page saw {label}")));
    html! { <Button::Provider {class} {disabled} {onpress}><Settings /></Button::Provider> }
}

#[component]
fn Settings() -> Html {
    html! {
        <div class="page">
            <div class="actions"><Button::Root label="Rename" /></div>
            <DangerZone />
        </div>
    }
}

#[component]
fn DangerZone() -> Html {
    let log = use_log();
    let onpress = use_callback(log, |label, log| log.emit(format!("zone saw {label}")));
    html! {
        <div class="panel">
            <h3>{ "Danger zone" }</h3>
            <div class="actions">
                <Button::Provider class="danger" {onpress}>
                    <Button::Root label="Archive" />
                    <Button::Root label="Erase" class="bold" />
                </Button::Provider>
            </div>
        </div>
    }
}
