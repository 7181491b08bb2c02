//! The app with an outlet and the composer, and, by feature, with menus and a table.

#[cfg(feature = "menus")]
mod menus;

use bench_size::{add_button, page, Account, Theme};
use yew::prelude::*;
use yew_composition::prelude::*;

#[component]
fn App() -> Html {
    html! {
        <ContextComposer contexts={providers![Theme("dark"), Account("Guest".into())]}>
            <header><HeaderOutlet fallback="No actions" /></header>
            <Page />
        </ContextComposer>
    }
}

#[component]
fn Page() -> Html {
    let count = use_state(|| 0);
    let page = page(*count);
    #[cfg(feature = "menus")]
    let page = menus::around(page, &count);
    html! { <><HeaderContent>{ add_button(&count) }</HeaderContent>{ page }</> }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
