//! What an item can do besides calling a handler: ask, open a dialog, submit and navigate.

use e2e::{json, Key};

use crate::page::Page;

pub const CONFIRM: &str = "dialog:modal button:last-child";
pub const CANCEL: &str = "dialog:modal button:first-child";

fn choose(page: &Page, item: &str) {
    page.click("#trigger");
    if item == ".rename" {
        page.click(".more");
    }
    page.click(item);
}

#[track_caller]
fn expect_all_closed(page: &Page) {
    page.wait_until("!$('dialog') && !$('[popover]')");
    page.expect_focus("#trigger");
}

#[test]
fn confirm_asks_first_and_only_its_own_button_acts() {
    let page = Page::open("actions");
    choose(&page, ".delete");
    page.expect_focus(CANCEL);
    page.expect_open_menus(0);
    page.expect_shown("[role=alertdialog], dialog button", &["Delete <this>?", "Cancel", "Delete"]);
    page.audit();
    page.picture("confirm");
    page.press(&[Key::Escape]);
    expect_all_closed(&page);

    page.step(Key::Up, ".delete");
    page.step(Key::Enter, CANCEL);
    page.press(&[Key::Enter]);
    expect_all_closed(&page);
    page.expect_log(&[]);

    page.step(Key::Up, ".delete");
    page.step(Key::Space, CANCEL);
    page.step(Key::Tab, CONFIRM);
    page.press(&[Key::Space]);
    expect_all_closed(&page);
    page.expect_log(&["delete"]);
    page.assert_clean_console();
}

#[test]
fn a_double_click_asks_once_and_confirms_once() {
    let page = Page::open("actions");
    page.click("#trigger");
    let item = page.center(".delete");
    // The dialog's button comes to lie under the pointer.
    page.style(&format!(
        "dialog button:last-child {{ position: fixed; left: {}px; top: {}px }}",
        item.x - 20,
        item.y - 10
    ));
    page.double_click(".delete");
    page.expect_focus(CANCEL);
    page.expect_log(&[]);
    page.style("dialog button:last-child { position: static }");
    page.double_click(CONFIRM);
    expect_all_closed(&page);
    page.expect_log(&["delete"]);
}

#[test]
fn a_link_that_asks_is_followed_only_when_confirmed() {
    let page = Page::open("actions");
    choose(&page, ".leave");
    page.wait_for(CONFIRM);
    assert_ne!(page.eval("location.hash"), "#/left");
    page.click(CONFIRM);
    page.wait_until("location.hash === '#/left'");
    page.expect_log(&[]);
}

#[test]
fn a_dialog_has_its_items_contexts_and_keeps_its_input_to_itself() {
    let page = Page::open("actions");
    for way_out in ["escape", "#done", "#close"] {
        choose(&page, ".rename");
        page.expect_focus("dialog[aria-label=Rename]:modal #name");
        page.expect_open_menus(0);
        page.type_text("de ");
        page.press(&[Key::Down, Key::Home]);
        assert_eq!(
            page.eval("[$('#name').value, $('#name').placeholder]"),
            json!(["de ", "From the menu"])
        );
        page.double_click("dialog p");
        page.click("#inner");
        page.audit();
        page.step(Key::Escape, "#inner");
        page.click("#inner");
        page.click(".clear");
        match way_out {
            "escape" => page.press(&[Key::Escape]),
            button => page.click(button),
        }
        expect_all_closed(&page);
        page.expect_log(&["clear", "form gone"]);
    }
    page.assert_clean_console();
}

#[test]
fn a_dialog_goes_with_its_page_and_leaves_the_focus_where_that_was() {
    let page = Page::open("actions");
    choose(&page, ".delete");
    page.expect_focus(CANCEL);
    page.command("gone");
    page.expect_focus("section");
    assert_eq!(page.eval("$(':modal')"), json!(null));
    page.expect_log(&[]);
    page.assert_clean_console();
}

#[test]
fn submit_validates_and_a_busy_item_cannot_be_chosen() {
    let page = Page::open("actions");
    choose(&page, ".save");
    page.expect_focus("#title");
    page.expect_log(&["save"]);
    page.eval("$('#title').value = 'x'");
    page.wait_until("!$('[popover]')");
    choose(&page, ".save");
    page.expect_log(&["save", "submit"]);
    page.step(Key::Down, "[role=menuitem]");
    page.step(Key::Down, ".save");
    page.step(Key::Enter, "#trigger");
    page.expect_log(&["save", "submit"]);

    page.command("saving");
    choose(&page, ".save[aria-busy=true]");
    page.press(&[Key::Enter]);
    page.expect_open_menus(1);
    page.expect_log(&[]);
}

#[test]
fn a_route_item_is_a_link_that_does_not_load_the_page() {
    let page = Page::open("actions");
    page.eval("window.isSamePage = true");
    choose(&page, "a.history[href='#/history']");
    page.wait_until("location.hash === '#/history' && isSamePage");
    page.expect_log(&[]);
}

#[test]
fn icons_and_hints_are_no_part_of_a_name_and_all_texts_line_up() {
    let page = Page::open("actions");
    let starts = "(starts => Math.max(...starts) - Math.min(...starts))([...document.querySelectorAll('.top > .yc-menu-item')].map(item => {
        const range = new Range();
        range.selectNode([...item.childNodes].find(it => it.nodeType === 3 && it.data));
        return range.getBoundingClientRect()[document.dir === 'rtl' ? 'right' : 'left'];
    }))";
    for (scheme, direction) in [("light", "ltr"), ("dark", "rtl")] {
        page.style(&format!(":root {{ color-scheme: {scheme}; background: Canvas }}"));
        page.eval(&format!("document.dir = '{direction}'"));
        page.focus("#trigger");
        page.step(Key::Up, ".delete");
        page.type_text("c");
        page.expect_focus(".top > :first-child");
        page.type_text("t");
        page.step(Key::Down, ".save");
        page.step(Key::Down, ".send[aria-description='Only a draft can be sent']");
        let spread = page.eval(starts).as_f64().unwrap();
        assert!((0.0..=1.0).contains(&spread), "the texts start {spread} pixels apart");
        page.audit();
        page.picture(&format!("items-{scheme}"));
        page.step(Key::Escape, "#trigger");
    }
}
