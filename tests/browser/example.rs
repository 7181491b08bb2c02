#![cfg(target_arch = "wasm32")]

use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use wasm_bindgen_test::*;
use web_sys::HtmlElement;
use yew::prelude::*;
use yew::scheduler::flush;
use yew_composition::prelude::*;

wasm_bindgen_test_configure!(run_in_browser);

#[component]
fn Page() -> Html {
    let status = use_state(|| "Draft");
    html! {
        <main>
            { *status }
            <HeaderContent>
                <Menu::Root label="More">
                    <Menu::Item onselect={move |()| status.set("Sent")}>{ "Send" }</Menu::Item>
                </Menu::Root>
            </HeaderContent>
        </main>
    }
}

/// Stands in for the layout.
#[component]
fn Harness() -> Html {
    html! { <OutletScope><header><HeaderOutlet /></header><Page /></OutletScope> }
}

#[wasm_bindgen_test]
async fn the_headers_menu_sends_the_draft() {
    let root = document().create_element("div").unwrap();
    body().append_child(&root).unwrap();
    let app = yew::Renderer::<Harness>::with_root(root.clone()).render();
    let find = |selector| root.query_selector(selector).unwrap().unwrap();

    for selector in ["header [aria-label=More]", "[role=menuitem]"] {
        flush().await;
        find(selector).unchecked_into::<HtmlElement>().click();
    }
    flush().await;
    assert_eq!(find("main").text_content().unwrap(), "Sent");

    app.destroy();
    root.remove();
}
