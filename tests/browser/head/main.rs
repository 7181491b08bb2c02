#![cfg(target_arch = "wasm32")]

mod tags;
mod title;

use tests::{head, next_frame, settle, App, Console, Gate, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// A layout with a title and a description, around `page`.
fn site(page: Html) -> Html {
    html! { <>
        <PageTitle text="Layout" />
        <HeadContent><meta name="description" content="layout" /></HeadContent>
        <main>{ page }</main>
    </> }
}
