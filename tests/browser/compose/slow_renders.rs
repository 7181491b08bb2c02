//! Yew pauses after 16 ms of work, and spawned tasks then run in the middle of an update.

use tests::{next_frame, App, Console};
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::HtmlElement;
use yew::prelude::*;
use yew_composition::prelude::*;

#[component]
fn Careless() -> Html {
    let (element, renders) = (use_state(|| None::<HtmlElement>), use_mut_ref(|| 0));
    *renders.borrow_mut() += 1;
    assert!(*renders.borrow() < 100, "the loop goes on");
    let start = js_sys::Date::now();
    while js_sys::Date::now() - start < 3.0 {}
    let node = use_callback_ref(Callback::from(move |found| element.set(found)));
    html! { <input ref={node} /> }
}

#[wasm_bindgen_test]
async fn the_loop_of_a_callback_ref_is_broken_however_long_a_render_takes() {
    let console = Console::capture();
    let mut app = App::mount(html! {}).await;
    app.start_render(html! { <Careless /> });
    while console.errors.is_empty() {
        next_frame().await;
    }
    console.assert_one_error(&["use_callback_ref"]);
}
