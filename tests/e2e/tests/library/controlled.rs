//! A menu that the app opens and closes.

use e2e::{Key, Point};

use crate::action_dialogs::{CANCEL, CONFIRM};
use crate::page::Page;

#[test]
fn it_asks_for_each_change_and_can_load_its_items_once_open() {
    let page = Page::open("controlled");
    page.click("#trigger");
    page.expect_shown("[role=menuitem]", &["No actions"]);
    page.command("loaded");
    page.expect_shown("[role=menuitem]", &["First", "Last"]);
    page.click(".first");
    page.expect_open_menus(0);
    page.expect_log(&["open", "first", "close"]);

    page.step(Key::Up, ".last");
    page.step(Key::Enter, CANCEL);
    page.expect_open_menus(0);
    page.click(CONFIRM);
    page.expect_focus("#trigger");
    page.expect_log(&["open", "close", "last"]);
}

#[test]
fn it_stays_open_for_as_long_as_the_app_says() {
    let page = Page::open("controlled");
    page.command("loaded");
    page.command("forced");
    page.expect_focus(".first");
    page.press(&[Key::Escape]);
    page.expect_log(&["close"]);
    page.click_at(Point { x: 5, y: 5 });
    page.expect_open_menus(1);
    page.click(".first");
    page.wait_until("log.includes('first')");
    page.command("forced");
    page.expect_open_menus(0);
}

#[test]
fn it_stands_on_the_side_that_it_is_given() {
    let page = Page::open("controlled");
    page.execute("window.box = (selector) => $(selector).getBoundingClientRect()", &[]);
    page.command("forced");
    for (switch, gap) in [
        ("loaded", "box('#trigger').top - box('.top').bottom"),
        ("right", "box('.top').left - box('#trigger').right"),
        ("left", "box('#trigger').left - box('.top').right"),
    ] {
        page.command(switch);
        page.wait_until(&format!("Math.abs({gap} - 4) < 1.5"));
    }
}
