use tests::Console;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn a_missing_provider_is_one_message_and_loses_no_row() {
    let console = Console::capture();
    let mut app = App::mount(table(users(1..=3))).await;
    app.render(table(users(1..=4))).await;
    assert_eq!(app.texts("tbody tr"), ["u1", "u2", "u3", "u4"]);
    console.assert_one_error(&["has no provider", "<TableActionsProvider<table::User>>"]);
}

#[wasm_bindgen_test]
async fn repeated_keys_are_one_message_and_every_row_works() {
    let (console, log) = (Console::capture(), Log::default());
    let tree = |names: &[&str]| provided(&log, table(names.iter().map(|it| user(7, it)).collect()));
    let mut app = App::mount(tree(&["a", "b"])).await;
    app.render(tree(&["c", "a", "b"])).await;
    assert_eq!(app.texts("b"), ["c", "a", "b"]);
    app.click("tr:nth-child(2) button").await;
    app.choose("View").await;
    assert_eq!(log.take(), ["view a"]);
    console.assert_one_error(&["the key \"7\"", "`TableRow::key`"]);
}
