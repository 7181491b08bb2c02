use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::{component, use_log};

#[component]
pub fn App() -> Html {
    let onaction = use_log().reform(|event: Menu::Event| event.action().to_owned());
    let help =
        html! { <Menu::Item action="help" place={Menu::Place::Menu}>{ "Help" }</Menu::Item> };
    html! { <Menu::Provider kids={help} {onaction}><Invoice /></Menu::Provider> }
}

#[component]
fn Invoice() -> Html {
    html! {
        <>
            <header class="tight">
                <h3>{ "Invoice 2041" }</h3>
                <Menu::Bar label="Invoice actions" class="room" align={Menu::Align::End}>
                    <Menu::Item action="save" place={Menu::Place::Bar}>{ "Save" }</Menu::Item>
                    <Menu::Item action="send">{ "Send to the customer" }</Menu::Item>
                    <Menu::Item action="duplicate">{ "Duplicate" }</Menu::Item>
                    <Menu::Item action="download">{ "Download" }</Menu::Item>
                </Menu::Bar>
            </header>
            <p class="page">{ "Three hours of garden work." }</p>
        </>
    }
}
