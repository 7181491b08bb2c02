#![cfg(target_arch = "wasm32")]

mod actions;
mod changing_rows;
mod inherited;
mod mistakes;
mod pending_actions;
mod renders;

use std::rc::Rc;

use tests::{App, Log};
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// Neither `Clone` nor `PartialEq`, as rows need not be.
struct User {
    id: u32,
    name: String,
}

impl TableRow for User {
    fn key(&self) -> Key {
        self.id.into()
    }
}

fn user(id: u32, name: &str) -> Rc<User> {
    Rc::new(User { id, name: name.into() })
}

fn users(ids: impl IntoIterator<Item = u32>) -> Vec<Rc<User>> {
    ids.into_iter().map(|id| user(id, &format!("u{id}"))).collect()
}

fn columns() -> Vec<Column<User>> {
    let name = |user: &User| html! { <b id={format!("u{}", user.id)}>{ &user.name }</b> };
    vec![Column::new("Name", name), Column::actions("Actions")]
}

fn table(rows: Vec<Rc<User>>) -> Html {
    html! { <Table<User> columns={columns()} {rows} /> }
}

/// Logs `verb name`.
fn handler(log: &Log, verb: &'static str) -> Callback<Rc<User>> {
    log.describe(move |user: Rc<User>| format!("{verb} {}", user.name))
}

fn default_actions(log: &Log) -> Callback<RowActions<User>, Html> {
    let log = log.clone();
    Callback::from(move |actions: RowActions<User>| {
        actions.defaults(handler(&log, "view"), handler(&log, "edit"), handler(&log, "delete"))
    })
}

fn provided(log: &Log, children: Html) -> Html {
    html! { <TableActionsProvider<User> render={default_actions(log)}>{ children }</TableActionsProvider<User>> }
}

fn trigger(id: u32) -> String {
    format!(":is(tr, li):has(#u{id}) button")
}
