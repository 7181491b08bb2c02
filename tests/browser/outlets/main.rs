#![cfg(target_arch = "wasm32")]

mod belonging;
mod gates;
mod hook;
mod hydration;
mod lifecycle;
mod model;
mod model_of_values;
mod namespaces;
mod nesting;
mod ordering;
mod reordering;
mod routing;
mod suspense;
mod tags;

use tests::{App, Counter};
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

struct Toolbar;

impl OutletKind for Toolbar {
    type Args = u32;
}

/// A header outlet with the given class, whose fallback reads `empty`.
fn outlet(class: &'static str) -> Html {
    html! { <HeaderOutlet key={class} {class} fallback={html! { "empty" }} /> }
}

/// A header content with a counter, which reads `a0` for the id `a` until it is clicked.
fn content(id: &'static str) -> Html {
    html! { <HeaderContent key={id}><Counter {id} /></HeaderContent> }
}

fn list(children: impl IntoIterator<Item = Html>) -> Html {
    children.into_iter().collect()
}

async fn mount(children: impl IntoIterator<Item = Html>) -> App {
    App::mount(list(children)).await
}
