//! A mouse that does not move has no say in a menu that is used by keys.

use e2e::Key;

use crate::page::Page;
use crate::rows::trigger;

#[test]
fn a_menu_that_opens_under_the_mouse_keeps_the_focus_on_its_first_item() {
    let page = Page::open("table");
    page.click(&trigger(2));
    page.click("[data-destructive]");
    // The next row has moved up, so its Delete will be under the mouse.
    page.expect_focus(&trigger(3));
    page.step(Key::Enter, "[role=menuitem]");
    page.wait_for("[data-destructive]:hover");
    page.press(&[Key::Enter]);
    page.expect_log(&["view 3"]);
}
