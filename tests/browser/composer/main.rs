#![cfg(target_arch = "wasm32")]

mod entries;
mod foreign;
mod renders;

use tests::App;
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// Shows the context of type `T`.
#[component]
fn Show<T: Clone + PartialEq + std::fmt::Debug + 'static>() -> Html {
    let context = use_context::<T>();
    html! { context.map_or("none".into(), |value| format!("{value:?}")) }
}

fn composed(contexts: Providers, children: Html) -> Html {
    html! { <main><ContextComposer {contexts}>{ children }</ContextComposer></main> }
}

async fn shown(contexts: Providers, children: Html) -> String {
    App::mount(composed(contexts, children)).await.find("main").inner_html()
}
