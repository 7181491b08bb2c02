use yew::prelude::*;
use yew_router::prelude::*;

use super::shared::{layout, use_cat, use_list, Route};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let buttons = use_state(Html::default);
    let set_buttons = buttons.setter();
    let page = match use_route() {
        Some(Route::Cat { name }) => html! { <Cat {name} {set_buttons} /> },
        _ => html! { <List {set_buttons} /> },
    };
    html! { <Layout buttons={(*buttons).clone()}>{ page }</Layout> }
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

#[derive(PartialEq, Properties)]
struct ListProps {
    set_buttons: UseStateSetter<Html>,
}

#[component]
fn List(props: &ListProps) -> Html {
    let list = use_list();
    let set_buttons = props.set_buttons.clone();
    use_effect_with(list.state, move |_| {
        set_buttons.set(list.buttons);
        move || set_buttons.set(Html::default())
    });
    list.body
}

#[derive(PartialEq, Properties)]
struct CatProps {
    name: AttrValue,
    set_buttons: UseStateSetter<Html>,
}

#[component]
fn Cat(props: &CatProps) -> Html {
    let cat = use_cat(props.name.clone());
    let set_buttons = props.set_buttons.clone();
    use_effect_with((cat.state, props.name.clone()), move |_| {
        set_buttons.set(cat.buttons);
        move || set_buttons.set(Html::default())
    });
    cat.body
}
