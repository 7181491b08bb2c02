//! A value follows the rules of a content.

use super::*;

#[wasm_bindgen_test]
async fn values_stand_by_order_and_position_and_go_with_their_page() {
    let page = |texts: &[&'static str]| site(texts.iter().map(|text| crumb(text)).collect());
    let mut app = App::mount(page(&["a", "c"])).await;
    assert_eq!(app.texts("h1, nav"), ["c", "ac"]);
    for (texts, expected) in [
        (&["a", "b", "c"][..], ["c", "abc"]),
        (&["c", "b", "a"], ["a", "cba"]),
        (&["c"], ["c", "c"]),
        (&[], ["none", ""]),
    ] {
        app.render(page(texts)).await;
        assert_eq!(app.texts("h1, nav"), expected);
    }
    for (order, expected) in [(1, ["x", "yx"]), (0, ["y", "xy"])] {
        let first = html! { <Publish<Crumb> value={Crumb("x")} {order} /> };
        app.render(site(html! { <>{ first }{ crumb("y") }</> })).await;
        assert_eq!(app.texts("h1, nav"), expected);
    }
}

#[wasm_bindgen_test]
async fn a_scope_keeps_values_in_and_out() {
    let inner = html! { <OutletScope><All />{ crumb("b") }</OutletScope> };
    let app = App::mount(site(html! { <>{ crumb("a") }{ inner }</> })).await;
    assert_eq!(app.texts("nav"), ["a", "b"]);
}

#[wasm_bindgen_test]
async fn a_closed_gate_holds_a_value_back() {
    let page =
        |open| site(html! { <>{ crumb("a") }<OutletGate {open}>{ crumb("b") }</OutletGate></> });
    let mut app = App::mount(page(false)).await;
    assert_eq!(app.text("nav"), "a");
    app.render(page(true)).await;
    assert_eq!(app.text("nav"), "ab");
}

#[wasm_bindgen_test]
async fn a_suspended_page_publishes_nothing_and_neither_does_one_that_is_left_meanwhile() {
    let page = |gate: &Gate| {
        site(
            html! { <Suspense fallback={crumb("wait")}>{ crumb("page") }{ gate.view() }</Suspense> },
        )
    };
    let (first, second) = (Gate::closed(), Gate::closed());
    let mut app = App::mount(page(&first)).await;
    assert_eq!(app.text("nav"), "wait");
    first.open();
    settle().await;
    assert_eq!(app.text("nav"), "page");
    app.render(page(&second)).await;
    assert_eq!(app.text("nav"), "wait");
    app.render(site(html! {})).await;
    second.open();
    settle().await;
    assert_eq!(app.text("nav"), "");
}

#[wasm_bindgen_test]
async fn a_type_may_be_an_outlets_kind_too() {
    #[component]
    fn Count() -> Html {
        let counts = (use_all_published::<Header>().len(), use_outlet::<Header>().content_count());
        html! { <output>{ format!("{counts:?}") }</output> }
    }
    let app = App::mount(html! { <>
        <header><HeaderOutlet fallback="empty" /></header>
        <Publish<Header> value={Header} />
        <Count />
    </> })
    .await;
    assert_eq!(app.texts("header, output"), ["empty", "(1, 0)"]);
}

#[wasm_bindgen_test]
async fn a_value_in_an_svg_or_under_suspense_hydrates_from_either_renderer() {
    let console = Console::capture();
    let tree = || {
        site(html! { <>
            <svg>{ crumb("a") }<rect /></svg>
            <Suspense><p>{ crumb("b") }</p></Suspense>
            <Suspense><All /></Suspense>
        </> })
    };
    let mut app = App::hydrate(tree, |app| assert_eq!(app.text("h1"), "none")).await;
    assert_eq!(app.texts("h1, nav"), ["b", "ab", "ab"]);
    app.render(html! {}).await;

    let mut app = App::prerendered(tree()).await;
    assert_eq!(app.texts("h1, nav"), ["none", "", ""]);
    app.go_live(tree());
    settle().await;
    assert_eq!(app.texts("h1, nav"), ["b", "ab", "ab"]);
    assert!(console.errors.is_empty());
}
