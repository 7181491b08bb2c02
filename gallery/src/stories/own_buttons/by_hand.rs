use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::{button_style, invoice, Button};
use crate::kit::{component, use_log};
use crate::stories::forms::Dialog;

#[component]
pub fn App() -> Html {
    html! { <Invoice /> }
}

#[component]
fn Invoice() -> Html {
    let (log, is_asking) = (use_log(), use_state(|| false));
    let ask = use_callback(is_asking.setter(), |_, is_asking| is_asking.set(true));
    let onclose = use_callback(is_asking.setter(), |(), is_asking| is_asking.set(false));
    let send = log.reform(|_| "send".into());
    let duplicate = log.reform(|()| "duplicate".into());
    let delete = log.reform(|_| "delete".into());
    let attrs = attrs! { style={button_style(false)} };
    invoice(html! {
        <div class="actions">
            <Button onclick={send}>{ "Send" }</Button>
            <Button danger=true onclick={ask}>{ "Delete" }</Button>
            <Menu::Root label="More" align={Menu::Align::End} {attrs}>
                <Menu::Item onselect={duplicate}>{ "Duplicate" }</Menu::Item>
            </Menu::Root>
            if *is_asking {
                <Dialog label="Delete this invoice?" {onclose}>
                    <form method="dialog">
                        <p>{ "This cannot be undone." }</p>
                        <div class="actions">
                            <Button>{ "Cancel" }</Button>
                            <Button danger=true onclick={delete}>{ "Delete" }</Button>
                        </div>
                    </form>
                </Dialog>
            }
        </div>
    })
}
