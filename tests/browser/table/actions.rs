use tests::Console;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn each_row_has_the_menu_that_render_gives_it() {
    let log = Log::default();
    let [on_view, on_edit, on_delete, on_report, open] =
        ["view", "edit", "delete", "report", "open"].map(|verb| handler(&log, verb));
    let render = Callback::from(move |actions: RowActions<User>| match actions.row().id {
        1 => actions.view(on_view.clone()),
        2 => html! { <>
            { actions.defaults(on_view.clone(), on_edit.clone(), on_delete.clone()) }
            <Menu::Separator />
            { actions.item("Report", on_report.clone()) }
        </> },
        _ => actions.defaults(on_view.clone(), on_edit.clone(), on_delete.clone()),
    });
    let app = App::mount(html! {
        <TableActionsProvider<User> {render}>
            <Table<User> columns={columns()} rows={users(1..=3)} onrowclick={open} />
        </TableActionsProvider<User>>
    })
    .await;
    for (id, items) in [
        (1, &["View"][..]),
        (2, &["View", "Edit", "Delete", "Report"]),
        (3, &["View", "Edit", "Delete"]),
    ] {
        app.click(&trigger(id)).await;
        assert_eq!(app.menu_items(), items);
        app.choose(items[items.len() - 1]).await;
    }
    app.click("#u2").await;
    assert_eq!(log.take(), ["view u1", "report u2", "delete u3", "open u2"]);
}

#[wasm_bindgen_test]
async fn a_control_in_a_cell_is_no_row_click() {
    let log = Log::default();
    let columns = vec![Column::new("Pick", |_: &User| html! { <input type="checkbox" /> })];
    let onrowclick = handler(&log, "open");
    let app = App::mount(html! { <Table<User> {columns} rows={users([1])} {onrowclick} /> }).await;
    app.click("input").await;
    app.click("td").await;
    assert_eq!(log.take(), ["open u1"]);
}

#[wasm_bindgen_test]
async fn labels_are_translated_and_has_actions_hides_a_trigger() {
    let log = Log::default();
    let labels = ActionLabels::default().view("Ansehen").edit("Ändern").delete("Löschen");
    let tree = |hidden: u32| {
        html! {
            <TableActionsProvider<User>
                render={default_actions(&log)}
                labels={&labels}
                has_actions={move |user: Rc<User>| user.id != hidden}
                row_label={|user: Rc<User>| AttrValue::from(format!("Für {}", user.name))}>
                { table(users(1..=2)) }
            </TableActionsProvider<User>>
        }
    };
    let mut app = App::mount(tree(1)).await;
    app.click("button").await;
    assert_eq!(app.texts("[aria-label='Für u2'] > *"), ["Ansehen", "Ändern", "Löschen"]);
    app.render(tree(2)).await;
    assert_eq!(app.attribute("button", "aria-label").unwrap(), "Für u1");
    assert!(app.menu_items().is_empty() && app.has_focus("button"));
}

#[wasm_bindgen_test]
async fn an_empty_menu_and_an_empty_table_say_so() {
    let tree = |rows| {
        html! {
            <TableActionsProvider<User> render={|_| html! {}}>
                <Table<User> caption="Users" columns={columns()} {rows} />
            </TableActionsProvider<User>>
        }
    };
    let mut app = App::mount(tree(users([1]))).await;
    app.click("button").await;
    assert_eq!(app.menu_items(), ["No actions"]);
    app.render(tree(vec![])).await;
    assert_eq!(
        app.texts("caption, th[scope=col], td[colspan='2']"),
        ["Users", "Name", "Actions", "No rows"]
    );
}

#[wasm_bindgen_test]
async fn render_knows_its_column_and_can_close_the_menu() {
    let render = |actions: RowActions<User>| {
        let column = actions.column().to_owned();
        html! { <Menu::Item keep_open=true onselect={move |()| actions.close()}>{ column }</Menu::Item> }
    };
    let app = App::mount(html! {
        <TableActionsProvider<User> {render}>{ table(users([1])) }</TableActionsProvider<User>>
    })
    .await;
    app.click("button").await;
    app.choose("Actions").await;
    assert!(app.menu_items().is_empty() && app.has_focus("button"));
}

struct Team;

impl TableRow for Team {
    fn key(&self) -> Key {
        "team".into()
    }
}

#[wasm_bindgen_test]
async fn only_the_nearest_provider_of_the_rows_type_counts() {
    let log = Log::default();
    let disband = |actions: RowActions<Team>| actions.item("Disband", Callback::noop());
    let inner = |actions: RowActions<User>| actions.item("Inner", Callback::noop());
    let children = html! {
        <TableActionsProvider<Team> render={disband}>
            <Menu::Provider items={vec![Menu::Action::new("card", "Card")]}>
                <RowMenu<User> class="user" row={user(1, "a")} />
                <TableActionsProvider<User> render={inner}>
                    <RowMenu<Team> class="team" row={Rc::new(Team)} />
                    <RowMenu<User> class="inner" row={user(2, "b")} />
                </TableActionsProvider<User>>
            </Menu::Provider>
        </TableActionsProvider<Team>>
    };
    let app = App::mount(provided(&log, children)).await;
    for (menu, items) in [
        (".user", &["View", "Edit", "Delete"][..]),
        (".team", &["Disband"]),
        (".inner", &["Inner"]),
    ] {
        app.click(menu).await;
        assert_eq!(app.menu_items(), items);
    }
}

#[wasm_bindgen_test]
async fn markup_in_cells_and_labels_stays_text() {
    let markup = "<img src=x>";
    let render =
        |actions: RowActions<User>| actions.item(actions.row().name.clone(), Callback::noop());
    let app = App::mount(html! {
        <TableActionsProvider<User> {render}>{ table(vec![user(1, markup)]) }</TableActionsProvider<User>>
    })
    .await;
    app.click("button").await;
    assert_eq!(app.texts("#u1, [role=menuitem]"), [markup, markup]);
    assert!(app.all("img").is_empty());
}

#[wasm_bindgen_test]
async fn it_hydrates_and_keeps_the_servers_elements() {
    let (console, log) = (Console::capture(), Log::default());
    let mut from_server = Vec::new();
    let tree = || provided(&log, table(users(1..=2)));
    let app = App::hydrate(tree, |app| from_server = app.all("button")).await;
    assert_eq!(from_server.len(), 2);
    assert_eq!(app.all("button"), from_server);
    app.click(&trigger(2)).await;
    app.choose("Edit").await;
    assert_eq!(log.take(), ["edit u2"]);
    assert!(console.errors.is_empty());
}
