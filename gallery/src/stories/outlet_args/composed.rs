use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::tools;
use super::ROOM;
use crate::kit::{component, use_control, use_log};

struct Toolbar;

impl OutletKind for Toolbar {
    type Args = u32;
}

#[component]
pub fn App() -> Html {
    let room = use_control(ROOM);
    html! {
        <>
            <header><Outlet<Toolbar> class="actions" args={room} /></header>
            <Workspace />
        </>
    }
}

#[component]
fn Workspace() -> Html {
    html! { <div class="page"><Photo /></div> }
}

#[component]
fn Photo() -> Html {
    let apply = use_log();
    let room = use_outlet::<Toolbar>().args().copied().unwrap_or(0);
    html! {
        <>
            <Content<Toolbar>>{ tools(room, &apply) }</Content<Toolbar>>
            <p class="panel">{ "holiday.jpg" }</p>
        </>
    }
}
