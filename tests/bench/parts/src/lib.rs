//! A page with three actions. Each binary shows them in another way, to weigh one part.

use yew::prelude::*;
use yew_composition::prelude::*;

pub const LABELS: [&str; 3] = ["View", "Edit", "Delete"];

/// Is told which action is chosen.
pub type Choose = Callback<&'static str>;

#[derive(PartialEq, Properties)]
struct AppProps {
    actions: Callback<Choose, Html>,
}

#[component]
fn App(props: &AppProps) -> Html {
    let last = use_state(|| "None");
    let text = *last;
    html! { <main><p>{ text }</p>{ props.actions.emit((move |it| last.set(it)).into()) }</main> }
}

pub fn run(actions: fn(Choose) -> Html) {
    yew::Renderer::<App>::with_props(AppProps { actions: actions.into() }).render();
}

pub fn buttons(choose: &Choose) -> Html {
    let button = |label: &'static str| html! { <button onclick={choose.reform(move |_| label)}>{ label }</button> };
    LABELS.into_iter().map(button).collect()
}

pub fn buttons_in_outlet(choose: &Choose) -> Html {
    html! { <><HeaderOutlet /><HeaderContent>{ buttons(choose) }</HeaderContent></> }
}

pub fn items(choose: &Choose) -> Html {
    let item = |label: &'static str| html! { <Menu::Item onselect={choose.reform(move |()| label)}>{ label }</Menu::Item> };
    LABELS.into_iter().map(item).collect()
}

#[derive(Clone, PartialEq, yew_router::Routable)]
pub enum Route {
    #[at("/help")]
    Help,
}
