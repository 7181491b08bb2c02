use yew::prelude::*;
use yew_composition::prelude::*;

use super::{LINKS, NOTES_ORDER};
use crate::kit::{component, use_control};

#[component]
pub fn App() -> Html {
    let (has_links, order) = (use_control(LINKS), use_control(NOTES_ORDER));
    html! {
        <>
            <header><HeaderOutlet class="actions" /></header>
            <div class="page"><div class="columns">
                <Panel title="Notes" tool="Add note" order={order as i32} />
                if has_links { <Panel title="Links" tool="Add link" /> }
                <Panel title="Tasks" tool="Add task" />
            </div></div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PanelProps {
    title: AttrValue,
    tool: AttrValue,
    #[prop_or_default]
    order: i32,
}

#[component]
fn Panel(props: &PanelProps) -> Html {
    let count = use_state(|| 0);
    html! {
        <>
            <p class="panel">{ format!("{}: {}", props.title, *count) }</p>
            <HeaderContent order={props.order}>
                <button onclick={move |_| count.set(*count + 1)}>{ &props.tool }</button>
            </HeaderContent>
        </>
    }
}
