//! What synthetic events can show. Real keys, pointers and placement are in `e2e/tests/library`.
#![cfg(target_arch = "wasm32")]

mod attributes;
mod items;
mod lifecycle;
mod own_buttons;
mod providers;
mod route_item;
mod tasks;
mod words;

use tests::{App, Log};
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

const TRIGGER: &str = "button[aria-haspopup=menu]";

async fn open(tree: Html) -> App {
    let app = App::mount(tree).await;
    app.click(TRIGGER).await;
    app
}

fn actions(names: &[&'static str]) -> Vec<Menu::Action> {
    names.iter().map(|&name| Menu::Action::new(name, name)).collect()
}

/// Logs `who:action:subject`.
fn handler(log: &Log, who: &'static str) -> Callback<Menu::Event> {
    log.describe(move |event: Menu::Event| format!("{who}:{}:{}", event.action(), event.subject()))
}
