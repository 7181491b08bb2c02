use yew::prelude::*;

use super::{FORCE, SIZE};
use crate::kit::{component, use_control};
use crate::stories::button::Button;

#[component]
pub fn App() -> Html {
    let (size, force) = (AttrValue::from(use_control(SIZE)), use_control(FORCE));
    let verb = if force { "forces" } else { "suggests" };
    html! {
        <div class="page">
            <p>{ format!("The page {verb} {size}.") }</p>
            if force {
                <Button::Provider {size}><Checkout /></Button::Provider>
            } else {
                <Button::Defaults {size}><Checkout /></Button::Defaults>
            }
        </div>
    }
}

#[component]
fn Checkout() -> Html {
    html! {
        <>
            <div class="actions">
                <Button::Root label="No size" />
                <Button::Root label="Own size: large" size="large" />
            </div>
            <Button::Defaults size="small"><Footer /></Button::Defaults>
        </>
    }
}

#[component]
fn Footer() -> Html {
    html! {
        <div class="actions">
            <Button::Root label="Nearer default: small" />
        </div>
    }
}
