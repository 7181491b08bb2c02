use yew::prelude::*;

use super::{FORCE, SIZE};
use crate::kit::{component, use_control};
use crate::stories::button::PlainButton;

#[component]
pub fn App() -> Html {
    let (size, force) = (AttrValue::from(use_control(SIZE)), use_control(FORCE));
    let verb = if force { "forces" } else { "suggests" };
    html! {
        <div class="page">
            <p>{ format!("The page {verb} {size}.") }</p>
            <Checkout forced={force.then(|| size.clone())} suggested={size} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CheckoutProps {
    suggested: AttrValue,
    forced: Option<AttrValue>,
}

#[component]
fn Checkout(props: &CheckoutProps) -> Html {
    let size = |own: AttrValue| props.forced.clone().unwrap_or(own);
    html! {
        <>
            <div class="actions">
                <PlainButton label="No size" size={size(props.suggested.clone())} />
                <PlainButton label="Own size: large" size={size("large".into())} />
            </div>
            <Footer forced={props.forced.clone()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct FooterProps {
    forced: Option<AttrValue>,
}

#[component]
fn Footer(props: &FooterProps) -> Html {
    let size = props.forced.clone().unwrap_or("small".into());
    html! {
        <div class="actions">
            <PlainButton label="Nearer default: small" {size} />
        </div>
    }
}
