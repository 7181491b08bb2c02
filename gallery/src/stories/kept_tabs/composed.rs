use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::*;
use crate::kit::component;

struct Crumbs;

impl OutletKind for Crumbs {
    type Args = ();
}

#[component]
pub fn App() -> Html {
    html! {
        <>
            <header>
                <Outlet<Crumbs> tag="ol" class="crumbs" />
                <HeaderOutlet class="actions" />
            </header>
            <Content<Crumbs> tag="li">{ "Home" }</Content<Crumbs>>
            <Settings />
        </>
    }
}

#[component]
fn Settings() -> Html {
    let open = use_state(|| TABS[0]);
    html! {
        <div class="page">
            <Content<Crumbs> tag="li">{ "Settings" }</Content<Crumbs>>
            { tab_buttons(&open) }
            for name in TABS {
                <OutletGate open={*open == name}>
                    <div class="panel" hidden={*open != name}><Panel {name} /></div>
                </OutletGate>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PanelProps {
    name: &'static str,
}

#[component]
fn Panel(&PanelProps { name }: &PanelProps) -> Html {
    let count = use_state(|| 0);
    html! {
        <>
            <Content<Crumbs> tag="li">{ name }</Content<Crumbs>>
            <HeaderContent>{ add_button(name, &count) }</HeaderContent>
            <p>{ format!("{name}: {}", *count) }</p>
        </>
    }
}
