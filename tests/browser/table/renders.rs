use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

/// A table of 1,000 rows that logs each cell and each menu that it renders.
struct Watched {
    log: Log,
    columns: Vec<Column<User>>,
    rows: Vec<Rc<User>>,
}

impl Watched {
    fn new() -> Self {
        let log = Log::default();
        let sink = log.clone();
        let mut columns = columns();
        columns.push(Column::new("Probe", move |user: &User| {
            sink.push(format!("cell {}", user.id));
            html! {}
        }));
        Self { log, columns, rows: users(0..1000) }
    }

    /// Every call has a new `render` and a new `onrowclick`.
    fn view(&self, version: &'static str) -> Html {
        let log = self.log.clone();
        let render = move |actions: RowActions<User>| {
            log.push(format!("menu {}", actions.row().id));
            actions.item(version, handler(&log, version))
        };
        let onrowclick = handler(&self.log, version);
        html! {
            <TableActionsProvider<User> {render}>
                <Table<User> columns={self.columns.clone()} rows={self.rows.clone()} {onrowclick} />
            </TableActionsProvider<User>>
        }
    }
}

#[wasm_bindgen_test]
async fn opening_a_menu_or_passing_new_callbacks_renders_no_row() {
    let table = Watched::new();
    let mut app = App::mount(table.view("first")).await;
    assert_eq!(table.log.take().len(), 1000);

    app.render(table.view("second")).await;
    app.click("#u5").await;
    app.click(&trigger(500)).await;
    assert_eq!(table.log.take(), ["second u5", "menu 500"]);

    app.render(table.view("third")).await;
    app.choose("third").await;
    assert_eq!(table.log.take(), ["menu 500", "third u500"]);
}

#[wasm_bindgen_test]
async fn only_a_row_that_changed_renders() {
    let mut table = Watched::new();
    let mut app = App::mount(table.view("first")).await;
    table.log.take();
    table.rows[3] = user(3, "renamed");
    table.rows.swap(0, 999);
    app.render(table.view("first")).await;
    assert_eq!(table.log.take(), ["cell 3"]);
    assert_eq!(app.text("#u3"), "renamed");
}
