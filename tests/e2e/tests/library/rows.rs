use e2e::Key;

use crate::page::Page;

pub fn trigger(id: u32) -> String {
    format!("button[aria-label='Order {id}']")
}

const VIEW: &str = "[role=menuitem]:nth-child(1)";
const DELETE: &str = "[role=menuitem]:nth-child(2)";
const IS_BELOW_TRIGGER: &str = "Math.abs($('[role=menu]').getBoundingClientRect().top
    - $('[aria-expanded=true]').getBoundingClientRect().bottom - 4) < 1.5";
const ASK: &str = "[role=menuitem]:nth-child(3)";

#[test]
fn the_menu_never_fires_the_rows_own_handlers() {
    let page = Page::open("table");
    for name in ["table", "own-table"] {
        page.load("styled", name);
        page.click(&trigger(1));
        page.click(VIEW);
        for key in [Key::Enter, Key::Space] {
            page.step(key, VIEW);
            page.step(key, &trigger(1));
        }
        page.tap(&trigger(2));
        page.tap(VIEW);
        page.expect_open_menus(0);
        page.click("td:last-child");
        page.expect_log(&["view 1", "view 1", "view 1", "view 2", "row"]);
    }
}

#[test]
fn an_outside_click_closes_though_its_target_stops_it_and_one_menu_is_open_at_a_time() {
    let page = Page::open("table");
    page.click(&trigger(3));
    page.expect_open_menus(1);
    page.click(&trigger(1));
    page.wait_for("[role=menu][aria-label='Order 1']");
    page.expect_open_menus(1);
    page.click("#stubborn");
    page.expect_open_menus(0);
}

#[test]
fn an_open_menu_moves_with_its_row() {
    let page = Page::open("own-table");
    page.focus(&trigger(1));
    page.step(Key::Enter, VIEW);
    for (order, place) in [("2 3 1", 3), ("1 2 3", 1), ("3 1 2", 2)] {
        page.eval(&format!("command('{order}')"));
        page.expect_focus(&format!("tr:nth-child({place}) :popover-open > {VIEW}"));
        page.wait_until(IS_BELOW_TRIGGER);
    }
    page.press(&[Key::Enter]);
    page.expect_log(&["view 1"]);
}

#[test]
fn in_a_long_table_the_menu_follows_its_row_without_making_it_an_anchor() {
    let page = Page::open("table");
    page.eval("command(Array.from({ length: 500 }, (_, index) => index + 1).join(' '))");
    page.wait_for(&trigger(500));
    page.click(&trigger(5));
    page.expect_open_menus(1);
    for scroll in [0, 40] {
        page.eval(&format!("scrollTo(0, {scroll})"));
        page.wait_until(IS_BELOW_TRIGGER);
    }
    assert_eq!(page.eval("$('[aria-expanded=true]').style.cssText"), "");
}

#[test]
fn delete_passes_the_focus_on() {
    let page = Page::open("table");
    page.click(&trigger(2));
    page.click(DELETE);
    page.expect_focus(&trigger(3));
    for heir in [trigger(1).as_str(), "table"] {
        page.step(Key::Enter, VIEW);
        page.step(Key::Down, DELETE);
        page.step(Key::Enter, heir);
    }
}

#[test]
fn delete_passes_the_focus_on_after_a_confirming_dialog() {
    let page = Page::open("table");
    page.click(&trigger(1));
    page.click(ASK);
    page.expect_focus("dialog button");
    page.press(&[Key::Enter]);
    page.wait_until("document.querySelectorAll('tbody tr').length === 2");
    page.step(Key::Escape, &trigger(2));
}
