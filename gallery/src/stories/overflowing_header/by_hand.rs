use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::{component, use_log, use_viewport_width};

/// An action's id and its label.
type Action = (&'static str, &'static str);

#[component]
pub fn App() -> Html {
    let onaction = use_log();
    html! { <Invoice app_actions={vec![("help", "Help")]} {onaction} /> }
}

#[derive(PartialEq, Properties)]
struct InvoiceProps {
    app_actions: Vec<Action>,
    onaction: Callback<String>,
}

const ACTIONS: [Action; 4] = [
    ("save", "Save"),
    ("send", "Send to the customer"),
    ("duplicate", "Duplicate"),
    ("download", "Download"),
];

#[component]
fn Invoice(props: &InvoiceProps) -> Html {
    let width = use_viewport_width();
    let (buttons, rest) = ACTIONS.split_at(if width < 640 { 1 } else { ACTIONS.len() });
    let items = rest.iter().chain(&props.app_actions);
    let items: Vec<_> = items.map(|&(name, text)| Menu::Action::new(name, text)).collect();
    let onaction = props.onaction.reform(|event: Menu::Event| event.action().to_owned());
    html! {
        <>
            <header class="tight">
                <h3>{ "Invoice 2041" }</h3>
                <div class="actions room">
                    for &(name, text) in buttons {
                        <button onclick={props.onaction.reform(move |_| name.into())}>{ text }</button>
                    }
                    <Menu::Root label="More" align={Menu::Align::End} {items} {onaction} />
                </div>
            </header>
            <p class="page">{ "Three hours of garden work." }</p>
        </>
    }
}
