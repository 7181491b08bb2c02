use tests::Probe;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn items_concatenate_before_the_children_and_every_link_hears_the_action() {
    let log = Log::default();
    let app = open(html! {
        <Menu::Provider items={actions(&["far"])} onaction={handler(&log, "far")}>
            <Menu::Provider items={actions(&["near"])} onaction={handler(&log, "near")}>
                <Menu::Root subject="card-7" items={actions(&["own"])} onaction={handler(&log, "own")}>
                    <Menu::Item action="pin" onselect={log.callback("select")}>{ "Pin" }</Menu::Item>
                </Menu::Root>
            </Menu::Provider>
        </Menu::Provider>
    })
    .await;
    assert_eq!(app.menu_items(), ["own", "near", "far", "Pin"]);
    app.choose("Pin").await;
    assert_eq!(log.take(), ["select", "own:pin:card-7", "near:pin:card-7", "far:pin:card-7"]);
}

#[wasm_bindgen_test]
async fn scoped_shuts_out_items_handlers_and_disabled() {
    let log = Log::default();
    let app = open(html! {
        <Menu::Provider items={actions(&["far"])} onaction={handler(&log, "far")} disabled=true>
            <Menu::Scoped items={actions(&["near"])} onaction={handler(&log, "near")}>
                <Menu::Root />
            </Menu::Scoped>
        </Menu::Provider>
    })
    .await;
    assert_eq!(app.menu_items(), ["near"]);
    app.choose("near").await;
    assert_eq!(log.take(), ["near:near:"]);
}

#[wasm_bindgen_test]
async fn any_link_disables_and_defaults_fill_in_the_label() {
    let app = App::mount(html! {
        <Menu::Defaults label="More" items={actions(&["a"])}>
            <Menu::Provider disabled=true><Menu::Root id="off" disabled=false /></Menu::Provider>
            <Menu::Root id="on" label="Own" />
        </Menu::Defaults>
    })
    .await;
    assert_eq!(app.attribute("#off:disabled", "aria-label").unwrap(), "More");
    assert_eq!(app.attribute("#on:enabled", "aria-label").unwrap(), "Own");
}

#[wasm_bindgen_test]
async fn a_new_handler_reaches_closed_and_open_menus_and_renders_nothing_between() {
    let log = Log::default();
    let tree = |who| {
        html! {
            <Menu::Provider items={actions(&["a"])} onaction={handler(&log, who)}>
                <Probe log={&log} name="card"><Menu::Root /></Probe>
            </Menu::Provider>
        }
    };
    let mut app = App::mount(tree("first")).await;
    app.render(tree("second")).await;
    app.click(TRIGGER).await;
    app.choose("a").await;
    app.click(TRIGGER).await;
    app.render(tree("third")).await;
    app.choose("a").await;
    assert_eq!(log.take(), ["card", "second:a:", "third:a:"]);
}

#[wasm_bindgen_test]
async fn a_provider_may_be_a_composer_entry_and_names_may_repeat() {
    let contexts = providers![<Menu::Provider items={actions(&["a"])} label="Both" />];
    let app = open(html! {
        <ContextComposer {contexts}><Menu::Root items={actions(&["a"])} /></ContextComposer>
    })
    .await;
    assert_eq!(app.texts("[aria-label=Both] > [role=menuitem]"), ["a", "a"]);
}
