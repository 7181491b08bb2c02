use yew::html::ChildrenProps;
use yew::prelude::*;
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

#[derive(Clone, PartialEq)]
struct SetButtons(UseStateSetter<Html>);

#[component]
fn Layout(props: &ChildrenProps) -> Html {
    let buttons = use_state(Html::default);
    let bar = html! { <div class="actions">{ (*buttons).clone() }</div> };
    html! {
        <ContextProvider<SetButtons> context={SetButtons(buttons.setter())}>
            { layout(bar, props.children.clone()) }
        </ContextProvider<SetButtons>>
    }
}

#[hook]
fn use_buttons<D: PartialEq + 'static>(deps: D, buttons: Html) {
    let SetButtons(set_buttons) = use_context().expect("inside Layout");
    use_effect_with(deps, move |_| {
        set_buttons.set(buttons);
        move || set_buttons.set(Html::default())
    });
}

#[component]
fn List() -> Html {
    let list = use_list();
    use_buttons(list.state, list.buttons);
    list.body
}

#[derive(PartialEq, Properties)]
struct CatProps {
    name: AttrValue,
}

#[component]
fn Cat(props: &CatProps) -> Html {
    let cat = use_cat(props.name.clone());
    use_buttons((cat.state, props.name.clone()), cat.buttons);
    cat.body
}
