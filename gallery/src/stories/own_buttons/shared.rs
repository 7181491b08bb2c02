use yew::prelude::*;

use crate::kit::component;

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    #[prop_or_default]
    pub danger: bool,
    #[prop_or_default]
    pub onclick: Callback<MouseEvent>,
    pub children: Html,
}

/// The app's button. Like most button components, it forwards no attributes and no `NodeRef`.
#[component]
pub fn Button(props: &ButtonProps) -> Html {
    html! {
        <button style={button_style(props.danger)} onclick={&props.onclick}>
            { props.children.clone() }
        </button>
    }
}

pub fn button_style(danger: bool) -> String {
    let color = if danger { "var(--bad)" } else { "var(--accent)" };
    format!(
        "min-height: 2rem; padding: 0 1em; border: 1px solid transparent; border-radius: 2rem; \
         background: {color}; color: var(--on-accent); font-weight: 600"
    )
}

pub fn invoice(actions: Html) -> Html {
    html! {
        <>
            <header><h3>{ "Invoice 2041" }</h3>{ actions }</header>
            <p class="page">{ "Three hours of garden work." }</p>
        </>
    }
}
