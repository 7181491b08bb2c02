use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn the_outlet_may_stand_before_or_after_the_content() {
    for tree in [[outlet("bar"), content("a")], [content("a"), outlet("bar")]] {
        assert_eq!(mount(tree).await.text(".bar"), "a0");
    }
}

#[wasm_bindgen_test]
async fn content_waits_unseen_for_a_late_outlet() {
    let mut app = mount([content("a")]).await;
    assert!(app.all("#a").is_empty());
    app.render(list([content("a"), outlet("bar")])).await;
    assert_eq!(app.text(".bar"), "a0");
}

#[wasm_bindgen_test]
async fn the_fallback_shows_only_without_content() {
    let mut app = mount([outlet("bar")]).await;
    assert_eq!(app.text(".bar"), "empty");
    app.render(list([outlet("bar"), content("a")])).await;
    assert_eq!(app.text(".bar"), "a0");
    app.render(list([outlet("bar")])).await;
    assert_eq!(app.find(".bar").inner_text(), "empty");
}

#[wasm_bindgen_test]
async fn content_keeps_state_and_handlers_while_the_outlet_goes_and_returns() {
    let mut app = mount([outlet("bar"), content("a")]).await;
    app.click("#a").await;
    app.render(list([content("a")])).await;
    assert!(app.all("#a").is_empty());
    app.render(list([outlet("bar"), content("a")])).await;
    app.click("#a").await;
    assert_eq!(app.text(".bar"), "a2");
}

#[wasm_bindgen_test]
async fn one_layout_replaces_another_in_a_single_render() {
    let mut app = mount([outlet("old"), content("a")]).await;
    app.click("#a").await;
    app.render(list([outlet("new"), content("a")])).await;
    app.click("#a").await;
    app.render(list([outlet("new"), content("a"), content("b")])).await;
    assert_eq!(app.root.text_content().unwrap(), "a2b0");
    assert_eq!(app.text(".new"), "a2b0");
}

#[wasm_bindgen_test]
async fn the_newer_outlet_is_used_and_the_older_takes_over() {
    let mut app = mount([outlet("older"), content("a")]).await;
    app.render(list([outlet("newer"), outlet("older"), content("a")])).await;
    assert_eq!(app.texts(".newer, .older"), ["a0", "empty"]);
    app.click("#a").await;
    app.render(list([outlet("older"), content("a")])).await;
    assert_eq!(app.text(".older"), "a1");
}

#[wasm_bindgen_test]
async fn renamed_content_leaves_the_old_outlet_empty() {
    let tree = |name: &'static str| {
        html! { <>
            <Outlet<Toolbar> name="left" class="bar" />
            <Outlet<Toolbar> name="right" class="bar" />
            <HeaderOutlet name="right" class="bar" />
            <Content<Toolbar> {name}><Counter id="a" /></Content<Toolbar>>
        </> }
    };
    let mut app = App::mount(tree("left")).await;
    app.click("#a").await;
    app.render(tree("right")).await;
    app.click("#a").await;
    assert_eq!(app.texts(".bar"), ["", "a2", ""]);
    assert_eq!(app.all(".bar:empty").len(), 2);
}

#[wasm_bindgen_test]
async fn switching_inline_keeps_state_handlers_and_focus() {
    let tree = |inline: bool| {
        html! { <>
            <header>{ outlet("bar") }</header>
            <main>{ "<" }<HeaderContent {inline}><Counter id="a" /></HeaderContent>{ ">" }</main>
        </> }
    };
    let mut app = App::mount(tree(false)).await;
    app.find("#a").focus().unwrap();
    app.render(tree(true)).await;
    app.click("#a").await;
    assert_eq!(app.texts(".bar, main"), ["empty", "<a1>"]);
    assert!(app.has_focus("#a"));
    app.render(tree(false)).await;
    app.click("#a").await;
    assert_eq!(app.texts(".bar, main"), ["a2", "<>"]);
    assert!(app.has_focus("#a"));
}

#[wasm_bindgen_test]
async fn siblings_may_toggle_around_a_content_or_an_empty_scope() {
    let tree = |first: bool| {
        html! { <>
            <p>if first { <b /> }{ content("a") }if !first { <i /> }</p>
            <p>if first { <b /> }<OutletScope />if !first { <i /> }</p>
        </> }
    };
    let mut app = App::mount(tree(true)).await;
    for first in [false, true, false] {
        app.render(tree(first)).await;
        assert_eq!(app.all(if first { "b" } else { "i" }).len(), 2);
    }
}

#[wasm_bindgen_test]
async fn a_scope_has_outlets_of_its_own() {
    let app = App::mount(html! { <>
        <div>{ outlet("bar") }{ content("a") }</div>
        <OutletScope>{ outlet("bar") }{ content("b") }</OutletScope>
        <OutletScope>{ outlet("bar") }</OutletScope>
        <OutletScope>{ content("c") }</OutletScope>
    </> })
    .await;
    assert_eq!(app.texts(".bar"), ["a0", "b0", "empty"]);
}
