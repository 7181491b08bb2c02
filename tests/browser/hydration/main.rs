//! Pages from the library's server renderer, before and after they are live.
#![cfg(target_arch = "wasm32")]

mod actions;
mod frames;
mod head;
mod many_fields;
mod namespaces;
mod random_heads;
mod random_trees;
mod two_apps;

use tests::{settle, App, Console, Counter};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

async fn hydrated(tree: impl Fn() -> Html) -> App {
    let mut app = App::prerendered(tree()).await;
    app.go_live(tree());
    settle().await;
    app
}
