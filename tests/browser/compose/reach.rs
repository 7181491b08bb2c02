//! Which targets a provider reaches.

use tests::{App, Console};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

use crate::badge::{Badge, BadgeView};

#[component]
fn Wrapper() -> Html {
    html! { <section><Badge::Root id="wrapped" /></section> }
}

#[wasm_bindgen_test]
async fn it_reaches_through_conditions_fragments_lists_and_wrappers() {
    let tree = |shown: bool, count: i32| {
        html! {
            <Badge::Provider {count}>
                if shown { <Badge::Root id="conditional" /> }
                <><><Badge::Root id="fragment" /></></>
                { for (0..1).map(|key| html! { <Badge::Root {key} id="listed" /> }) }
                <Suspense><Wrapper /></Suspense>
            </Badge::Provider>
        }
    };
    let mut app = App::mount(tree(false, 1)).await;
    assert_eq!(app.texts("b"), ["new1"; 3]);
    app.render(tree(true, 2)).await;
    assert_eq!(app.texts("b"), ["new2"; 4]);
}

#[wasm_bindgen_test]
async fn it_follows_content_into_an_outlet() {
    let tree = |count: i32| {
        html! {
            <>
                <Badge::Provider label="layout"><header><HeaderOutlet /></header></Badge::Provider>
                <Badge::Provider {count}>
                    <HeaderContent><Wrapper /></HeaderContent>
                </Badge::Provider>
            </>
        }
    };
    let mut app = App::mount(tree(1)).await;
    assert_eq!(app.text("header b"), "new1");
    app.render(tree(2)).await;
    assert_eq!(app.text("header b"), "new2");
}

#[wasm_bindgen_test]
async fn it_works_in_a_flat_list_of_providers() {
    let contexts = providers![
        <Badge::Provider count={100} />,
        <Badge::Scoped count={1} kids="!" />,
        <Badge::Defaults label="plain" />,
        <Badge::Provider count={2} />,
    ];
    let app = App::mount(html! { <ContextComposer {contexts}><Wrapper /></ContextComposer> }).await;
    assert_eq!(app.text("b"), "plain3!");
}

#[wasm_bindgen_test]
async fn it_does_not_reach_its_siblings() {
    let app = App::mount(html! {
        <>
            <Badge::Root id="before" />
            <Badge::Provider count={1}><Badge::Root id="inside" /></Badge::Provider>
            <Badge::Root id="after" />
        </>
    })
    .await;
    assert_eq!(app.texts("b"), ["new0", "new1", "new0"]);
}

#[wasm_bindgen_test]
async fn it_reaches_neither_the_plain_component_nor_another_composable_of_it() {
    composable!(Tag = BadgeView);
    let app = App::mount(html! {
        <Badge::Provider count={1}>
            <Tag::Scoped count={2}>
                <Badge::Root id="badge" /><Tag::Root id="tag" /><BadgeView id="plain" />
            </Tag::Scoped>
        </Badge::Provider>
    })
    .await;
    assert_eq!(app.texts("b"), ["new1", "new2", "new0"]);
}

#[wasm_bindgen_test]
async fn the_own_props_of_a_root_do_not_reach_a_root_inside_it() {
    let app = App::mount(html! {
        <Badge::Provider count={1}>
            <Badge::Root id="outer" count={10}><Badge::Root id="inner" /></Badge::Root>
        </Badge::Provider>
    })
    .await;
    assert_eq!(app.text("#inner"), "new1");
}

#[wasm_bindgen_test]
async fn a_root_among_the_kids_is_reported_instead_of_nesting_for_ever() {
    let console = Console::capture();
    let tree = |kids: Html| html! { <Badge::Provider {kids}><Wrapper /></Badge::Provider> };
    let mut app = App::mount(tree(html! { <Badge::Root id="kid" /> })).await;
    assert_eq!(app.text("#wrapped"), "new0new0");
    console.assert_one_error(&["kids", "Scoped"]);

    app.render(tree(html! { <Badge::Scoped><Badge::Root id="kid" /></Badge::Scoped> })).await;
    assert_eq!(app.text("#wrapped"), "new0new0");
    assert!(console.errors.is_empty());
}
