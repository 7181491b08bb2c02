use yew::prelude::*;
use yew_router::prelude::*;

use super::shared::{layout, use_cat, use_list, Route};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    match use_route() {
        Some(Route::Cat { name }) => html! { <Cat {name} /> },
        _ => html! { <List /> },
    }
}

#[derive(PartialEq, Properties)]
struct LayoutProps {
    buttons: Html,
    children: Html,
}

#[component]
fn Layout(props: &LayoutProps) -> Html {
    let bar = html! { <div class="actions">{ props.buttons.clone() }</div> };
    layout(bar, props.children.clone())
}

#[component]
fn List() -> Html {
    let list = use_list();
    html! { <Layout buttons={list.buttons}>{ list.body }</Layout> }
}

#[derive(PartialEq, Properties)]
struct CatProps {
    name: AttrValue,
}

#[component]
fn Cat(props: &CatProps) -> Html {
    let cat = use_cat(props.name.clone());
    html! { <Layout buttons={cat.buttons}>{ cat.body }</Layout> }
}
