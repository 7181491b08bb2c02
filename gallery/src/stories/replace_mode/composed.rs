use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::{button, message, preview};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    html! {
        <>
            <header>
                <h3>{ "Inbox" }</h3>
                <HeaderOutlet class="actions" mode={OutletMode::Replace} />
            </header>
            <Inbox />
        </>
    }
}

#[component]
fn Inbox() -> Html {
    let (drafts, open) = (use_state(|| 0), use_state(|| false));
    let label = format!("New draft ({})", *drafts);
    html! {
        <div class="page">
            <HeaderContent>{ button(&label, move || drafts.set(*drafts + 1)) }</HeaderContent>
            if *open {
                <Message set_open={open.setter()} />
            } else {
                { preview(move || open.set(true)) }
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct MessageProps {
    set_open: UseStateSetter<bool>,
}

#[component]
fn Message(props: &MessageProps) -> Html {
    let (replies, set_open) = (use_state(|| 0), props.set_open.clone());
    html! {
        <>
            { message(*replies) }
            <HeaderContent>
                { button("Reply", move || replies.set(*replies + 1)) }
                { button("Close", move || set_open.set(false)) }
            </HeaderContent>
        </>
    }
}
