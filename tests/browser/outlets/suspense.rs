use tests::{settle, Gate};
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn a_suspended_page_shows_no_content_until_it_resumes() {
    let (first, second) = (Gate::closed(), Gate::closed());
    let tree = |gate: &Gate| {
        html! { <>
            { outlet("bar") }
            <Suspense><main>{ content("a") }{ gate.view() }</main></Suspense>
        </> }
    };
    let mut app = App::mount(tree(&first)).await;
    assert_eq!(app.text(".bar"), "empty");
    first.open();
    settle().await;
    app.click("#a").await;

    app.render(tree(&second)).await;
    assert_eq!(app.text(".bar"), "empty");
    second.open();
    settle().await;
    assert_eq!(app.text(".bar"), "a1");
}

#[wasm_bindgen_test]
async fn a_suspense_fallback_may_have_content_of_its_own() {
    let gate = Gate::closed();
    let app = App::mount(html! { <>
        { outlet("bar") }
        <Suspense fallback={content("wait")}>{ content("a") }{ gate.view() }</Suspense>
    </> })
    .await;
    assert_eq!(app.text(".bar"), "wait0");
    gate.open();
    settle().await;
    assert_eq!(app.text(".bar"), "a0");
}

#[wasm_bindgen_test]
async fn a_suspended_outlet_takes_the_content_when_it_resumes() {
    let gate = Gate::closed();
    let tree = |newer: Html| html! { <>{ outlet("older") }{ content("a") }{ newer }</> };
    let mut app = App::mount(tree(html! {})).await;
    app.render(tree(html! { <Suspense>{ outlet("newer") }{ gate.view() }</Suspense> })).await;
    assert_eq!(app.text(".older"), "a0");
    gate.open();
    settle().await;
    app.click("#a").await;
    assert_eq!(app.texts(".older, .newer"), ["empty", "a1"]);
}
