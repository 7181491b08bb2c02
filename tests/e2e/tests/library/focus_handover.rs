//! A control that goes while it has the focus hands it on, and the app may take the focus any time.

use e2e::Key;

use crate::changing_page::{for_each_case, pairs, Host};

#[test]
fn the_focus_stays_in_a_bar_whose_pressed_button_is_replaced() {
    for_each_case(
        "editing",
        &pairs(&["#row2", "#card"], &[".save", ".stop"]),
        |page, (bar, way_out)| {
            page.focus(&format!("{bar} .edit"));
            page.step(Key::Enter, &format!("{bar} :is(.save, .stop)"));
            page.step(Key::End, &format!("{bar} .stop"));
            if way_out == ".save" {
                page.step(Key::Left, &format!("{bar} .save"));
            }
            page.step(Key::Enter, &format!("{bar} .edit"));
        },
    );
}

#[test]
fn the_focus_stays_with_a_menu_or_bar_whose_focused_item_is_removed() {
    let cases = pairs(&[Host::Root, Host::Bar, Host::KeyedBars], &["delete", "mail"]);
    for_each_case("changing", &cases, |page, (host, action)| {
        let item = page.reveal(host, action);
        page.eval(&format!("seen(`{item}`)[0].focus()"));
        page.expect_focus(&item);
        page.change("items=open");
        page.expect_focus(&format!("{} *", host.selector()));
        page.wait_until("isFocusVisible()");
    });
}

#[test]
fn the_focus_stays_in_a_bar_whose_more_button_is_no_longer_needed() {
    let cases = [(Host::NarrowBar, "width=600px"), (Host::KeyedBars, "items=open delete")];
    for_each_case("changing", &pairs(&cases, &[false, true]), |page, ((host, change), is_open)| {
        page.reveal(host, "rename");
        if !is_open {
            page.step(Key::Escape, ".yc-menu-more");
        }
        page.change(change);
        page.expect_open_menus(0);
        page.expect_focus(&format!("{} .yc-menu-button", host.selector()));
        page.wait_until("isFocusVisible()");
    });
}

#[test]
fn a_menu_that_loses_all_its_items_does_not_drop_the_focus() {
    for_each_case("changing", &[Host::Root, Host::Bar, Host::KeyedBars], |page, host| {
        page.click_seen(&page.reveal(host, "open"));
        page.expect_log(&[&host.entry("open")]);
        page.expect_focus(&format!("{} button", host.selector()));
        page.change("items=");
        page.wait_until("isFocusVisible()");
    });
}

#[test]
fn a_menu_closes_when_the_app_moves_the_focus_as_a_router_does() {
    let menus = [(Host::Root, "open"), (Host::NarrowBar, "mail"), (Host::KeyedMenus, "mail")];
    for_each_case(
        "changing",
        &pairs(&menus, &["body", "main"]),
        |page, ((host, action), target)| {
            page.eval(&format!("$('{target}').tabIndex = -1"));
            page.reveal(host, action);
            page.focus(target);
            page.expect_open_menus(0);
            page.expect_focus(target);
        },
    );
}

#[test]
fn a_container_that_takes_over_the_focus_gets_no_ring() {
    for_each_case("changing", &[Host::Root], |page, host| {
        page.focus(&format!("{} .yc-menu-trigger", host.selector()));
        page.step(Key::Enter, "[role=menuitem]");
        page.step(Key::Escape, ".yc-menu-trigger:focus-visible");
        page.change("hide=unmount");
        page.expect_focus("section div");
        assert_eq!(page.eval("$(':focus-visible')"), e2e::Value::Null);
    });
}
