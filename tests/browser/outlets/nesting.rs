use tests::Console;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn an_outlet_works_inside_another_outlets_content() {
    let tree = |has_header: bool| {
        html! { <>
            <Content<Toolbar>><Counter id="a" /></Content<Toolbar>>
            <HeaderContent>{ "[" }<Outlet<Toolbar> />{ "]" }</HeaderContent>
            if has_header { { outlet("bar") } }
        </> }
    };
    let mut app = App::mount(tree(false)).await;
    app.render(tree(true)).await;
    app.click("#a").await;
    assert_eq!(app.text(".bar"), "[a1]");
}

#[wasm_bindgen_test]
async fn content_inside_content_stands_where_it_is_written() {
    let app = App::mount(html! { <>
        <Outlet<Toolbar> />
        { outlet("bar") }
        { content("a") }
        <Content<Toolbar>>{ content("b") }</Content<Toolbar>>
        <HeaderContent>{ content("d") }{ "c0" }</HeaderContent>
        <Content<Toolbar> name="absent">{ content("e") }</Content<Toolbar>>
        { content("f") }
    </> })
    .await;
    assert_eq!(app.text(".bar"), "a0b0c0d0e0f0");
}

#[wasm_bindgen_test]
async fn an_outlet_inside_its_own_content_is_reported_and_passed_over() {
    let console = Console::capture();
    let tree = |extra: Html| {
        html! { <>
            { outlet("bar") }
            <HeaderContent>{ "a:" }{ outlet("inner") }</HeaderContent>
            { extra }
        </> }
    };
    let mut app = App::mount(tree(html! {})).await;
    app.render(tree(content("b"))).await;
    assert_eq!(app.text(".bar"), "a:emptyb0");
    console.assert_one_error(&["inside a content", "Move the outlet"]);
}

#[wasm_bindgen_test]
async fn two_outlets_inside_each_others_contents_are_reported() {
    let console = Console::capture();
    let _app = App::mount(html! { <>
        <HeaderContent name="a"><HeaderOutlet name="b" /></HeaderContent>
        <HeaderContent name="b"><HeaderOutlet name="a" /></HeaderContent>
    </> })
    .await;
    console.assert_one_error(&["inside a content"]);
}
