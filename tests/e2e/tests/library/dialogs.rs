use e2e::Key;

use crate::page::Page;

#[test]
fn a_dialog_opened_from_the_header_keeps_the_focus_and_returns_it() {
    let page = Page::open("dialogs");
    for item in ["[role=menuitem]:first-child", "[role=menuitem]:last-child"] {
        page.click("header #trigger");
        page.click(item);
        page.expect_open_menus(0);
        page.expect_focus("dialog:modal input");
        page.step(Key::Escape, "#trigger");
    }
    page.assert_clean_console();
}

#[test]
fn a_menu_works_in_a_modal_dialog_and_escape_closes_only_the_menu() {
    let page = Page::open("dialogs");
    page.click("#trigger");
    page.click("[role=menuitem]");
    page.click("#inner");
    page.click(".clear");
    page.expect_log(&["clear"]);

    page.step(Key::Enter, "[role=menuitem]");
    page.step(Key::Escape, "dialog:modal #inner");
    page.expect_open_menus(0);
    page.step(Key::Escape, "#trigger");
}
