use std::collections::BTreeMap;

use tests::{Console, Counter};
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn an_empty_list_adds_nothing() {
    assert_eq!(shown(providers![], html! { <Show<u8> /> }).await, "none");
    assert!(providers![] == Providers::default());
}

#[wasm_bindgen_test]
async fn one_entry_is_a_value_or_a_component() {
    let context = 1_u8;
    for contexts in [
        providers![context],
        providers![<u8 as From<bool>>::from(true)],
        providers![<ContextProvider<u8> context=1 />],
        providers![<ContextProvider<u8> {context} />,],
        providers![<ContextProvider<u8> context={context} key="named" />],
    ] {
        assert_eq!(shown(contexts, html! { <Show<u8> /> }).await, "1");
    }
}

#[wasm_bindgen_test]
async fn the_inner_of_two_wins_however_the_list_is_joined() {
    let (outer, inner) = (providers![1_u8], providers![2_u8]);
    for contexts in [
        providers![1_u8, 2_u8],
        outer.clone().chain(inner.clone()),
        providers![..outer.clone(), 2_u8],
        [outer.clone(), inner].into_iter().collect(),
    ] {
        assert_eq!(shown(contexts, html! { <Show<u8> /> }).await, "2");
    }
    assert_eq!(shown(outer, html! { <Show<u8> /> }).await, "1");
}

#[wasm_bindgen_test]
async fn generic_arguments_may_hold_commas() {
    let contexts = providers![
        <ContextProvider<Result<u8, Vec<u8>>> context={Ok(1)} />,
        BTreeMap::<u8, u8>::from([(2, 3)]),
    ];
    let children = html! { <><Show<Result<u8, Vec<u8>>> /><Show<BTreeMap<u8, u8>> /></> };
    assert_eq!(shown(contexts, children).await, "Ok(1){2: 3}");
}

#[derive(PartialEq, Properties)]
struct AddProps {
    amount: u32,
    children: Html,
}

#[component]
fn Add(props: &AddProps) -> Html {
    let context = use_context::<u32>().unwrap() + props.amount;
    html! { <ContextProvider<u32> {context}>{ props.children.clone() }</ContextProvider<u32>> }
}

#[wasm_bindgen_test]
async fn each_of_200_entries_reads_the_one_before() {
    let tree = |start: u32| {
        let adders = (1..200).map(|amount| providers![<Add {amount} />]);
        composed(providers![start, ..adders.collect()], html! { <Show<u32> /> })
    };
    let mut app = App::mount(tree(0)).await;
    assert_eq!(app.text("main"), "19900");
    app.render(tree(100)).await;
    assert_eq!(app.text("main"), "20000");
}

#[wasm_bindgen_test]
async fn state_is_kept_when_a_value_changes_and_reset_when_a_key_does() {
    let tree = |value: u8, key: &str| {
        let children = html! { <><Counter id="a" />{ "/" }<Show<u8> /></> };
        composed(providers![value, <Suspense key={key} />], children)
    };
    let mut app = App::mount(tree(1, "same")).await;
    app.click("#a").await;
    app.render(tree(2, "same")).await;
    assert_eq!(app.text("main"), "a1/2");
    app.render(tree(2, "other")).await;
    assert_eq!(app.text("main"), "a0/2");
}

#[wasm_bindgen_test]
async fn siblings_may_toggle_around_a_composer_without_children() {
    let tree = |first: bool| {
        html! { <p>if first { <b /> }<ContextComposer contexts={providers![1_u8]} />if !first { <i /> }</p> }
    };
    let mut app = App::mount(tree(true)).await;
    for (first, expected) in [(false, "<i></i>"), (true, "<b></b>")] {
        app.render(tree(first)).await;
        assert_eq!(app.find("p").inner_html(), expected);
    }
}

#[wasm_bindgen_test]
async fn it_hydrates() {
    let console = Console::capture();
    let tree = || {
        let children = html! { <>
            <Counter id="a" />{ "/" }<Show<u32> /><ContextComposer contexts={providers![]} />
        </> };
        composed(providers![1_u32, <Suspense />, <Add amount=2 />], children)
    };
    let app = App::hydrate(tree, |app| assert_eq!(app.text("main"), "a0/3")).await;
    app.click("#a").await;
    assert_eq!(app.text("main"), "a1/3");
    assert!(console.errors.is_empty());
}
