//! Rows with dialogs, bars and right clicks, and clicks that are not meant for a row.

use e2e::{json, Button, Key, Point};

use crate::action_dialogs::{CANCEL, CONFIRM};
use crate::areas::watch_native_menu;
use crate::page::Page;

fn choose(page: &Page, row: u32, item: &str) {
    page.click(&format!("#row{row} .yc-menu-trigger"));
    page.click(&format!("[role=menu] {item}"));
}

fn in_menus_and_bars(test: impl Fn(&Page)) {
    let page = Page::open("row-menus");
    for name in ["row-menus", "row-bars"] {
        eprintln!("{name}");
        page.load("styled", name);
        watch_native_menu(&page);
        test(&page);
        page.assert_clean_console();
    }
}

#[test]
fn dismissing_a_menu_selecting_text_and_a_cells_dialog_are_no_row_clicks() {
    let page = Page::open("row-menus");
    page.click("#row1 button");
    page.click("#row3 .name");
    page.expect_open_menus(0);

    let name = page.center("#row2 .name");
    page.drag(&[-40, 0, 40].map(|by| Point { x: name.x + by, ..name }));
    assert_ne!(page.eval("getSelection().toString()"), "");

    page.eval("getSelection().empty(), $('#row1 dialog').showModal()");
    page.click("#row1 dialog p");
    page.press(&[Key::Escape]);
    page.click("#row3 .name");
    page.expect_log(&["row 3"]);
}

#[test]
fn a_confirmed_delete_passes_the_focus_on_and_clicks_no_row() {
    in_menus_and_bars(|page| {
        choose(page, 2, ".delete");
        page.expect_shown("[role=alertdialog]", &["Delete order 2?"]);
        page.audit();
        page.click("[role=alertdialog] h2");
        page.double_click(CONFIRM);
        page.expect_focus("#row3 button");
        page.expect_log(&["delete 2"]);
    });
}

#[test]
fn a_dialog_stays_with_a_row_that_moves_and_goes_with_one_that_is_removed() {
    in_menus_and_bars(|page| {
        choose(page, 1, ".rename");
        page.expect_focus("#name");
        page.type_text("a");
        for order in ["2 3 1", "1 2 3", "3 1 2"] {
            page.command(order);
            page.paint();
            page.expect_focus("#row1 :modal #name");
        }
        page.type_text("b");
        assert_eq!(page.eval("$('#name').value"), "ab");
        page.step(Key::Escape, "#row1 button");

        choose(page, 1, ".delete");
        page.expect_focus(CANCEL);
        page.command("3 2");
        page.expect_focus("#row2 button");
        assert_eq!(page.eval("$(':modal')"), json!(null));
        page.expect_log(&["form gone"]);
    });
}

#[test]
fn a_right_click_opens_the_rows_menu() {
    in_menus_and_bars(|page| {
        page.click_with(Button::Right, "#row2 td");
        page.click("#row2 [role=menu] .delete");
        page.click(CONFIRM);
        page.expect_log(&["delete 2"]);
    });
}

#[test]
fn a_bar_shows_the_first_actions_of_both_providers_and_a_double_click_drops_one_row() {
    let page = Page::open("row-bars");
    page.expect_shown("#row1 button", &["Drop", "Edit", "More"]);
    page.click("#row1 .yc-menu-more");
    page.expect_shown("[role=menuitem]", &["Rename", "Delete"]);
    page.audit();
    page.picture("row-bars");
    page.step(Key::Escape, "#row1 .yc-menu-more");
    page.press(&[Key::Left, Key::Enter]);
    page.double_click("#row2 .drop");
    page.expect_focus("#row3 .drop");
    page.expect_log(&["edit 1", "delete 2"]);
}
