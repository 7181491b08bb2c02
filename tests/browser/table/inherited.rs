//! Actions from several providers, as a menu or a bar, and what a row can be given.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn layers(log: &Log, outer_label: &'static str, children: Html) -> Html {
    let (audit, archive) = (handler(log, "audit"), handler(log, "archive"));
    let outer = move |actions: RowActions<User>| actions.item(outer_label, audit.clone());
    let inner = move |actions: RowActions<User>| {
        html! { <>
            <Menu::Item onselect={actions.bind(archive.clone())}>{ "Archive" }</Menu::Item>
            { actions.inherited() }
        </> }
    };
    html! {
        <TableActionsProvider<User> render={outer} has_actions={|user: Rc<User>| user.id != 2}>
            <TableActionsProvider<User> render={inner}>{ children }</TableActionsProvider<User>>
        </TableActionsProvider<User>>
    }
}

#[wasm_bindgen_test]
async fn each_provider_adds_its_items_for_the_rows_that_it_has_actions_for() {
    let log = Log::default();
    let app = App::mount(layers(&log, "Audit", table(users([1, 2])))).await;
    for (id, items, chosen) in
        [(1, &["Archive", "Audit"][..], "Audit"), (2, &["Archive"], "Archive")]
    {
        app.click(&trigger(id)).await;
        assert_eq!(app.menu_items(), items);
        app.choose(chosen).await;
    }
    assert_eq!(log.take(), ["audit u1", "archive u2"]);
}

#[wasm_bindgen_test]
async fn a_bar_follows_a_provider_further_up() {
    let (log, bar) = (Log::default(), html! { <RowBar<User> row={user(1, "u1")} max={2} /> });
    let mut app = App::mount(layers(&log, "Audit", bar.clone())).await;
    app.render(layers(&log, "Inspect", bar)).await;
    assert_eq!(app.texts("button:not([hidden])"), ["Archive", "Inspect"]);
}

#[wasm_bindgen_test]
async fn a_row_menu_is_named_by_the_words_on_its_trigger() {
    let menu = html! { <RowMenu<User> row={user(1, "u1")} trigger={html! { "Manage" }} /> };
    let app = App::mount(provided(&Log::default(), menu)).await;
    app.click("button:not([aria-label])").await;
    assert_eq!(app.attribute("[role=menu]", "aria-label").unwrap(), "Manage");
}

#[wasm_bindgen_test]
async fn words_reach_rows_and_tables() {
    let words = Menu::Words::default().row_actions("Zeile").view("Ansehen").no_rows("Nichts");
    let tables = html! { <>{ table(users([1])) }{ table(Vec::new()) }</> };
    let app = App::mount(html! {
        <ContextComposer contexts={providers![words]}>{ provided(&Log::default(), tables) }</ContextComposer>
    })
    .await;
    app.click("[aria-label=Zeile]").await;
    assert_eq!(app.menu_items(), ["Ansehen", "Edit", "Delete"]);
    assert_eq!(app.text("[colspan]"), "Nichts");
}

#[wasm_bindgen_test]
async fn a_table_and_each_row_take_attributes() {
    let row_attrs = |user: Rc<User>| attrs! { data-name={user.name.clone()} hidden={user.id == 2} };
    let table = html! { <Table<User> columns={columns()} rows={users([1, 2])} attrs={attrs! { id="t" }} {row_attrs} /> };
    let app = App::mount(provided(&Log::default(), table)).await;
    assert_eq!(app.attribute("#t tr[hidden]", "data-name").unwrap(), "u2");
}
