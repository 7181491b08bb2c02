//! A right click offers a bar's actions even when all of them are buttons, and there is no "More".

use e2e::{Button, Key};

use crate::areas::watch_native_menu;
use crate::changing_page::{for_each_case, Host, PROCEED};

#[test]
fn a_row_whose_actions_are_all_buttons_has_a_menu_of_them() {
    for_each_case("changing", &["mouse", "keyboard"], |page, input| {
        let row = Host::KeyedBars.selector();
        watch_native_menu(page);
        page.change("items=open delete");
        if input == "mouse" {
            page.click_with(Button::Right, &format!("{row} td"));
        } else {
            page.focus(&format!("{row} .open"));
            page.press_with(Key::Shift, Key::F10);
        }
        page.expect_shown("[role=menuitem]", &["Open", "Delete"]);
        page.click("[role=menu] .delete");
        page.click_seen(PROCEED);
        page.expect_log(&["delete keyed-bars 2"]);
        page.expect_focus(&format!("{row} button"));
        page.expect_shown(&format!("{row} button"), &["Open", "Delete"]);
    });
}

#[test]
fn so_has_an_area_around_a_bar_with_room_for_all() {
    for_each_case("editing", &["#card"], |page, card| {
        watch_native_menu(page);
        page.click_with(Button::Right, &format!("{card} h1"));
        page.expect_shown("[role=menuitem]", &["Edit"]);
        page.click("[role=menuitem]");
        page.expect_shown(&format!("{card} button"), &["Save", "Stop"]);
        page.expect_log(&[]);
    });
}
