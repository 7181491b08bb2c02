use yew::html::ChildrenProps;
use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use super::shared::{layout, use_cat, use_list, Route};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let page = match use_route() {
        Some(Route::Cat { name }) => html! { <Cat {name} /> },
        _ => html! { <List /> },
    };
    html! { <Layout>{ page }</Layout> }
}

#[component]
fn Layout(props: &ChildrenProps) -> Html {
    let bar = html! { <HeaderOutlet class="actions" /> };
    layout(bar, props.children.clone())
}

#[component]
fn List() -> Html {
    let list = use_list();
    html! { <><HeaderContent>{ list.buttons }</HeaderContent>{ list.body }</> }
}

#[derive(PartialEq, Properties)]
struct CatProps {
    name: AttrValue,
}

#[component]
fn Cat(props: &CatProps) -> Html {
    let cat = use_cat(props.name.clone());
    html! { <><HeaderContent>{ cat.buttons }</HeaderContent>{ cat.body }</> }
}
