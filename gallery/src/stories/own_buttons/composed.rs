use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::{invoice, Button};
use crate::kit::{component, use_log};

#[component]
pub fn App() -> Html {
    let buttons = Menu::ButtonRenderer::new(|button: Menu::Button| {
        html! { <Button danger={button.is_destructive()}>{ button.content() }</Button> }
    });
    html! { <ContextComposer contexts={providers![buttons]}><Invoice /></ContextComposer> }
}

#[component]
fn Invoice() -> Html {
    let onaction = use_log().reform(|event: Menu::Event| event.action().to_owned());
    let confirm = Menu::Confirm::new("Delete this invoice?").description("This cannot be undone.");
    invoice(html! {
        <Menu::Bar label="Invoice actions" subject="invoice-1" align={Menu::Align::End} {onaction}>
            <Menu::Item action="send">{ "Send" }</Menu::Item>
            <Menu::Item action="delete" destructive=true {confirm}>{ "Delete" }</Menu::Item>
            <Menu::Item action="duplicate" place={Menu::Place::Menu}>{ "Duplicate" }</Menu::Item>
        </Menu::Bar>
    })
}
