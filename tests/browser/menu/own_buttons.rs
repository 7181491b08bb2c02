use tests::Console;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn drawn_by(renderer: &Menu::ButtonRenderer, children: Html) -> Html {
    html! { <ContextComposer contexts={providers![renderer.clone()]} {children} /> }
}

fn own_buttons() -> Menu::ButtonRenderer {
    Menu::ButtonRenderer::new(|it| html! { <button class="own">{ it.content() }</button> })
}

#[wasm_bindgen_test]
async fn the_button_gets_the_id_class_and_attrs_and_loses_those_that_go() {
    let (log, renderer) = (Log::default(), own_buttons());
    let menu = |class: &'static str, attrs: Attrs| {
        drawn_by(&renderer, html! { <Menu::Root id="m" {class} {attrs} items={actions(&["a"])} /> })
    };
    let attrs = attrs! { title="Tip" style="color: red" onclick={log.callback("heard")} };
    let mut app = App::mount(menu("wide", attrs)).await;
    app.click("button#m.own.wide[title=Tip][style*=red]").await;
    assert_eq!(log.take(), ["heard"]);
    assert_eq!(app.menu_items(), ["a"]);

    app.render(menu("narrow", Attrs::default())).await;
    app.find("button#m.own.narrow:not(.wide, [title], [style*=red])");
}

#[wasm_bindgen_test]
async fn a_link_in_a_bar_stays_a_link() {
    let bar =
        html! { <Menu::Bar><Menu::LinkItem href="#a">{ "Help" }</Menu::LinkItem></Menu::Bar> };
    let app = App::mount(drawn_by(&own_buttons(), bar)).await;
    assert_eq!(app.text("[role=toolbar] > a[href='#a']"), "Help");
}

#[wasm_bindgen_test]
async fn a_renderer_without_a_focusable_element_is_one_message_and_the_menus_work() {
    let console = Console::capture();
    let renderer = Menu::ButtonRenderer::new(|it| html! { <b>{ it.content() }</b> });
    let menus = html! { <><p><Menu::Root items={actions(&["a"])} /></p><Menu::Root items={actions(&["b"])} /></> };
    let app = App::mount(drawn_by(&renderer, menus)).await;
    console.assert_one_error(&["`Menu::ButtonRenderer` gave no focusable element", "<button>"]);
    app.click("p [role=button][tabindex='0'][aria-label=Actions]").await;
    assert_eq!(app.menu_items(), ["a"]);
}

#[wasm_bindgen_test]
async fn the_servers_html_has_the_apps_buttons_and_they_hydrate() {
    let (console, log, renderer) = (Console::capture(), Log::default(), own_buttons());
    let tree = || {
        let form = html! {
            <form>
                <Menu::Bar max={2}>
                    <Menu::Item submit=true>{ "Save" }</Menu::Item>
                    <Menu::Item class="ask" confirm="Sure?" onselect={log.callback("yes")}>{ "Delete" }</Menu::Item>
                    <Menu::Item>{ "Third" }</Menu::Item>
                </Menu::Bar>
            </form>
        };
        drawn_by(&renderer, form)
    };
    let mut from_server = Vec::new();
    let app = App::hydrate(tree, |app| {
        from_server = app.all("button.own");
        assert_eq!(app.texts(":not([hidden]) > .own"), ["Save", "Delete", "⋮"]);
        assert_eq!(app.texts(":not([inert]) > .own"), ["Save"], "no other may submit the form");
    })
    .await;
    assert_eq!(app.all("button.own"), from_server);
    assert!(app.all("[inert]").is_empty());
    app.click(".ask[type=button]").await;
    app.click(":modal [data-primary]").await;
    assert_eq!(log.take(), ["yes"]);
    assert!(console.errors.is_empty());
}
