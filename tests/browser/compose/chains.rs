//! Which links count: `Provider`, `Scoped`, `Defaults` and the field's own default.

use tests::{App, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;

use crate::badge::Badge;

#[wasm_bindgen_test]
async fn a_provider_joins_the_chain_and_a_scope_ends_it() {
    let app = App::mount(html! {
        <Badge::Provider class="wide" count={2} kids={html! { "!" }}>
            <Badge::Root id="a" count={1} />
            <Badge::Scoped label="old"><Badge::Root id="b" /></Badge::Scoped>
        </Badge::Provider>
    })
    .await;
    assert_eq!(app.texts("b"), ["new3!", "old0"]);
    assert_eq!(app.texts(".wide"), ["new3!"]);
}

#[wasm_bindgen_test]
async fn a_root_needs_no_provider() {
    let app = App::mount(html! { <Badge::Root id="a" count={4}>{ "?" }</Badge::Root> }).await;
    assert_eq!(app.text("#a"), "new4?");
}

#[wasm_bindgen_test]
async fn the_outermost_provider_wins() {
    let app = App::mount(html! {
        <Badge::Provider label="far">
            <Badge::Provider label="near"><Badge::Root id="a" label="own" /></Badge::Provider>
        </Badge::Provider>
    })
    .await;
    assert_eq!(app.text("#a"), "far0");
}

#[wasm_bindgen_test]
async fn a_prop_that_is_not_given_masks_nothing() {
    let app = App::mount(html! {
        <Badge::Provider>
            <Badge::Provider label="given"><Badge::Root id="a" /></Badge::Provider>
            <Badge::Root id="b" label="own" />
        </Badge::Provider>
    })
    .await;
    assert_eq!(app.texts("b"), ["given0", "own0"]);
}

#[wasm_bindgen_test]
async fn an_inner_provider_keeps_the_other_props_of_the_outer() {
    let app = App::mount(html! {
        <Badge::Provider label="outer">
            <Badge::Provider count={7}><Badge::Root id="a" /></Badge::Provider>
        </Badge::Provider>
    })
    .await;
    assert_eq!(app.text("#a"), "outer7");
}

#[wasm_bindgen_test]
async fn false_zero_and_none_count_as_given() {
    let app = App::mount(html! {
        <Badge::Defaults count={9} enabled=true title="default">
            <Badge::Root id="own" count={0} enabled=false title={None} />
            <Badge::Provider count={0} enabled=false title={None}>
                <Badge::Root id="provided" enabled=true title="own" />
            </Badge::Provider>
        </Badge::Defaults>
    })
    .await;
    assert_eq!(app.texts("[data-enabled=false]:not([title])"), ["new0", "new0"]);
}

#[wasm_bindgen_test]
async fn classes_and_children_of_all_links_join() {
    let app = App::mount(html! {
        <Badge::Provider class="c" kids="c">
            <Badge::Provider class="b a" kids="b">
                <Badge::Root id="a" class="a">{ "a" }</Badge::Root>
            </Badge::Provider>
        </Badge::Provider>
    })
    .await;
    assert_eq!(app.find("#a").class_name(), "a b c");
    assert_eq!(app.text("#a"), "new0abc");
}

#[wasm_bindgen_test]
async fn every_handler_fires_from_the_own_outwards() {
    let log = Log::default();
    let app = App::mount(html! {
        <Badge::Provider onclick={log.callback("far")}>
            <Badge::Provider onclick={log.callback("near")}>
                <Badge::Root id="a" onclick={log.callback("own")} />
            </Badge::Provider>
        </Badge::Provider>
    })
    .await;
    app.click("#a").await;
    assert_eq!(log.take(), ["own", "near", "far"]);
}

#[wasm_bindgen_test]
async fn defaults_fill_in_only_an_empty_chain() {
    let app = App::mount(html! {
        <Badge::Defaults label="far" count={5}>
            <Badge::Root id="a" />
            <Badge::Root id="b" label="own" count={1} />
            <Badge::Defaults label="near"><Badge::Root id="c" /></Badge::Defaults>
            <Badge::Provider count={2}>
                <Badge::Defaults count={3}><Badge::Root id="d" /></Badge::Defaults>
            </Badge::Provider>
        </Badge::Defaults>
    })
    .await;
    assert_eq!(app.texts("b"), ["far5", "own1", "near5", "far2"]);
}

#[wasm_bindgen_test]
async fn nothing_leaks_past_a_scope() {
    let log = Log::default();
    let app = App::mount(html! {
        <Badge::Defaults label="default">
            <Badge::Provider class="wide" count={100} kids="!" onclick={log.callback("outside")}>
                <Badge::Scoped count={10}>
                    <Badge::Provider count={1}><Badge::Root id="a" /></Badge::Provider>
                </Badge::Scoped>
            </Badge::Provider>
        </Badge::Defaults>
    })
    .await;
    app.click("#a").await;
    assert_eq!(app.text("#a"), "new11");
    assert_eq!(app.find("#a").class_name(), "");
    assert!(log.is_empty());
}

#[wasm_bindgen_test]
async fn two_hundred_providers_all_count() {
    let tree = |outermost: i32| {
        let root = html! { <Badge::Root id="a" /> };
        let wrap = |children: Html, count: i32| html! { <Badge::Provider {count} {children} /> };
        [1; 199].into_iter().chain([outermost]).fold(root, wrap)
    };
    let mut app = App::mount(tree(1)).await;
    assert_eq!(app.text("#a"), "new200");
    app.render(tree(2)).await;
    assert_eq!(app.text("#a"), "new201");
}
