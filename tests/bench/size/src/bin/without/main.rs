//! The app without the library: nested providers, and a setter for the header.

#[cfg(feature = "menus")]
mod menus;

use bench_size::{add_button, page, Account, Theme};
use yew::prelude::*;

#[component]
fn App() -> Html {
    let actions = use_state(|| None::<Html>);
    html! {
        <ContextProvider<Theme> context={Theme("dark")}>
            <ContextProvider<Account> context={Account("Guest".into())}>
                <header>{ (*actions).clone().unwrap_or("No actions".into()) }</header>
                <Page set_actions={actions.setter()} />
            </ContextProvider<Account>>
        </ContextProvider<Theme>>
    }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    set_actions: UseStateSetter<Option<Html>>,
}

#[component]
fn Page(props: &PageProps) -> Html {
    let count = use_state(|| 0);
    let set_actions = props.set_actions.clone();
    use_effect_with(count.clone(), move |count| {
        set_actions.set(Some(add_button(count)));
        move || set_actions.set(None)
    });
    let page = page(*count);
    #[cfg(feature = "menus")]
    let page = menus::around(page, &count);
    html! { <>{ page }</> }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
