use yew::prelude::*;

use super::shared::tools;
use super::ROOM;
use crate::kit::{component, use_control, use_log};

#[component]
pub fn App() -> Html {
    let room = use_control(ROOM);
    let tools = use_state(Html::default);
    html! {
        <>
            <header><div class="actions">{ (*tools).clone() }</div></header>
            <Workspace {room} set_tools={tools.setter()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    room: u32,
    set_tools: UseStateSetter<Html>,
}

#[component]
fn Workspace(props: &PageProps) -> Html {
    html! {
        <div class="page">
            <Photo room={props.room} set_tools={props.set_tools.clone()} />
        </div>
    }
}

#[component]
fn Photo(props: &PageProps) -> Html {
    let (apply, set_tools) = (use_log(), props.set_tools.clone());
    use_effect_with(props.room, move |&room| {
        set_tools.set(tools(room, &apply));
        move || set_tools.set(Html::default())
    });
    html! { <p class="panel">{ "holiday.jpg" }</p> }
}
