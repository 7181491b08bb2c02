#![cfg(target_arch = "wasm32")]

use std::time::Duration;

use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use wasm_bindgen_test::*;
use web_sys::HtmlElement;
use yew::platform::time::sleep;
use yew::prelude::*;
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

/// Calls `find` until it returns a value. Fails the test after about five seconds.
async fn wait_for<T>(what: &str, find: impl Fn() -> Option<T>) -> T {
    for _ in 0..500 {
        if let Some(found) = find() {
            return found;
        }
        sleep(Duration::from_millis(10)).await;
    }
    panic!("the page never showed {what}");
}

#[wasm_bindgen_test]
async fn the_headers_menu_sends_the_draft() {
    let root = document().create_element("div").unwrap();
    body().append_child(&root).unwrap();
    let app = yew::Renderer::<Harness>::with_root(root.clone()).render();
    let find = |selector| root.query_selector(selector).unwrap();

    for selector in ["header [aria-label=More]", "[role=menuitem]"] {
        let element = wait_for(selector, || find(selector)).await;
        element.unchecked_into::<HtmlElement>().click();
    }
    wait_for("Sent", || find("main")?.text_content().filter(|text| text == "Sent")).await;

    app.destroy();
    root.remove();
}
