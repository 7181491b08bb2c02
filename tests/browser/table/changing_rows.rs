use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn an_open_menu_stays_with_its_row_and_acts_on_it_as_it_is_now() {
    let log = Log::default();
    let mut app = App::mount(provided(&log, table(users(1..=3)))).await;
    app.click(&trigger(1)).await;
    app.press(&["ArrowDown"]).await;
    for ids in [[2, 3, 1], [1, 2, 3], [3, 1, 2]] {
        let rows = ids.map(|id| user(id, &format!("fresh{id}")));
        app.render(provided(&log, table(rows.into()))).await;
        assert_eq!(app.focused_text(), "Edit");
        assert_eq!(app.all("tr:has(#u1) :popover-open").len(), 1);
    }
    app.press(&["Enter"]).await;
    assert_eq!(log.take(), ["edit fresh1"]);
}

fn own_list(ids: &[u32], is_keyed: bool) -> Html {
    let line = |row: Rc<User>| {
        let id = row.id;
        let cells = html! { <><b id={format!("u{id}")} /><span><RowMenu<User> {row} /></span></> };
        if is_keyed {
            html! { <li key={id}>{ cells }</li> }
        } else {
            html! { <li>{ cells }</li> }
        }
    };
    html! { <ul>{ for users(ids.to_vec()).into_iter().map(line) }</ul> }
}

#[wasm_bindgen_test]
async fn in_a_list_without_keys_the_menu_closes_rather_than_change_rows() {
    let log = Log::default();
    let mut app = App::mount(provided(&log, own_list(&[1, 2], false))).await;
    app.click(&trigger(1)).await;
    app.render(provided(&log, own_list(&[2, 1], false))).await;
    assert!(app.menu_items().is_empty());
}

#[wasm_bindgen_test]
async fn the_focus_goes_to_the_next_row_else_the_previous_else_the_holder() {
    let as_table = |ids: &[u32]| table(users(ids.to_vec()));
    let as_list = |ids: &[u32]| own_list(ids, true);
    for (view, holder) in [(&as_table as &dyn Fn(&[u32]) -> Html, "table"), (&as_list, "ul")] {
        let log = Log::default();
        let mut app = App::mount(provided(&log, view(&[1, 2, 3, 4, 5, 6]))).await;
        for (deleted, left, heir) in [
            (2, &[1, 3, 4, 5, 6][..], trigger(3)),
            (3, &[1, 5, 6], trigger(5)),
            (6, &[1, 5], trigger(5)),
            (1, &[], holder.into()),
        ] {
            app.click(&trigger(deleted)).await;
            app.choose("Delete").await;
            app.render(provided(&log, view(left))).await;
            assert!(app.has_focus(&heir), "{heir} after deleting {deleted}");
        }
    }
}

#[wasm_bindgen_test]
async fn removing_the_row_of_an_open_menu_closes_it_and_saves_the_focus() {
    let log = Log::default();
    let mut app = App::mount(provided(&log, table(users(1..=3)))).await;
    app.click(&trigger(2)).await;
    app.render(provided(&log, table(users([1, 3])))).await;
    assert!(app.all("[role=menu]").is_empty() && app.has_focus(&trigger(3)));
}

#[wasm_bindgen_test]
async fn a_late_removal_leaves_a_focus_that_has_moved_on() {
    let log = Log::default();
    let tree = |ids: &[u32]| provided(&log, html! { <><input />{ table(users(ids.to_vec())) }</> });
    let mut app = App::mount(tree(&[1, 2])).await;
    app.click(&trigger(1)).await;
    app.choose("Delete").await;
    app.find("input").focus().unwrap();
    app.render(tree(&[2])).await;
    assert!(app.has_focus("input"));
}
