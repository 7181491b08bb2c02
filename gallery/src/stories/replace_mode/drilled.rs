use yew::prelude::*;

use super::shared::{button, message, preview};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let drafts = use_state(|| 0);
    // The number of replies to the open message, if one is open.
    let open = use_state(|| None);
    let (reply, close) = (open.setter(), open.setter());
    let actions = match *open {
        Some(replies) => html! {
            <>
                { button("Reply", move || reply.set(Some(replies + 1))) }
                { button("Close", move || close.set(None)) }
            </>
        },
        None => {
            let label = format!("New draft ({})", *drafts);
            button(&label, move || drafts.set(*drafts + 1))
        }
    };
    html! {
        <>
            <header><h3>{ "Inbox" }</h3><div class="actions">{ actions }</div></header>
            <Inbox {open} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct InboxProps {
    open: UseStateHandle<Option<u32>>,
}

#[component]
fn Inbox(props: &InboxProps) -> Html {
    let open = props.open.clone();
    html! {
        <div class="page">
            if let Some(replies) = *open {
                { message(replies) }
            } else {
                { preview(move || open.set(Some(0))) }
            }
        </div>
    }
}
