//! A dialog lasts as long as what it was opened for, and never blocks the page unseen.

use e2e::Key;

use crate::changing_page::{for_each_case, pairs, Host, PROCEED};
use crate::page::Page;

/// A question and a `DialogItem`, and the same in a submenu.
const DIALOGS: [&str; 4] = ["delete", "rename", "revoke", "invite"];

#[track_caller]
fn expect_closed_without_acting(page: &Page) {
    page.expect_no_dialog();
    page.wait_until("isFocusVisible()");
    page.expect_log(&[]);
}

#[test]
fn a_dialog_closes_when_its_subject_changes_and_stays_closed_when_that_returns() {
    let cases = pairs(&[Host::Root, Host::Bar, Host::NarrowBar], &DIALOGS);
    for_each_case("changing", &cases, |page, (host, action)| {
        page.open_dialog(host, action);
        page.change("subject=2");
        expect_closed_without_acting(page);
        page.change("subject=1");
        expect_closed_without_acting(page);
    });
}

#[test]
fn a_dialog_closes_when_another_row_takes_its_place_in_a_list_without_keys() {
    let cases = pairs(&[Host::UnkeyedMenus, Host::UnkeyedBars], &DIALOGS);
    for_each_case("changing", &cases, |page, (host, action)| {
        page.open_dialog(host, action);
        page.change("rows=1 4 3");
        expect_closed_without_acting(page);
    });
}

#[test]
fn a_dialog_in_a_submenu_closes_when_its_row_is_removed() {
    let cases = [(Host::KeyedMenus, "revoke"), (Host::KeyedBars, "invite")];
    for_each_case("changing", &cases, |page, (host, action)| {
        page.open_dialog(host, action);
        page.change("rows=1 3");
        expect_closed_without_acting(page);
    });
}

#[test]
fn a_dialog_outlasts_changes_to_other_things_and_acts_on_its_own_subject() {
    let cases = [
        (Host::Root, "revoke", "rows=3"),
        (Host::Bar, "rename", "rows=3"),
        (Host::KeyedMenus, "invite", "rows=2 4 3 1"),
        (Host::KeyedBars, "revoke", "rows=3 1 2"),
        (Host::UnkeyedMenus, "delete", "subject=2"),
        (Host::UnkeyedBars, "delete", "rows=4 2 5"),
    ];
    for_each_case("changing", &cases, |page, (host, action, change)| {
        page.open_dialog(host, action);
        page.change(change);
        page.click_seen(PROCEED);
        page.expect_no_dialog();
        page.expect_log(&[&host.entry(action)]);
    });
}

/// Yew hands the component of an item without a key to whichever item comes to stand in its place.
#[test]
fn a_question_is_never_answered_for_another_item() {
    let as_children = ("items=delete", "items=archive delete archive", "items=archive");
    let as_data = ("actions=delete", "actions=archive delete archive", "actions=archive");
    let mut cases = pairs(&[Host::Root, Host::Bar, Host::KeyedBars], &[as_children]);
    cases.push((Host::Root, as_data));
    for_each_case("changing", &cases, |page, (host, (alone, among_others, replaced))| {
        page.change("items=");
        for change in [among_others, replaced] {
            page.change(alone);
            // Without a key between them, two clicks on one button could be a double click.
            page.press(&[Key::Shift]);
            let item = format!("{} :is([role=menuitem], .delete)", host.selector());
            if host == Host::Root {
                page.click_seen(&format!("{} .yc-menu-trigger", host.selector()));
            }
            page.click_seen(&item);
            page.expect_seen(":modal");
            page.change(change);
            if change == among_others && page.sees(":modal") {
                page.click_seen(PROCEED);
                page.expect_log(&[&host.entry("delete")]);
            }
            expect_closed_without_acting(page);
        }
    });
}

#[test]
fn a_dialog_is_seen_whatever_style_its_popup_has() {
    let hosts = [Host::Root, Host::NarrowBar, Host::UnkeyedMenus, Host::UnkeyedBars];
    let mut cases = pairs(&hosts, &["rename", "revoke"]);
    cases.push((Host::Root, "delete"));
    for_each_case("changing", &cases, |page, (host, action)| {
        page.change("popup_style=min-width: 12rem");
        page.open_dialog(host, action);
        page.change("popup_style=min-width: 14rem");
        page.click_seen(PROCEED);
        page.expect_log(&[&host.entry(action)]);
    });
}

#[test]
fn a_dialog_is_seen_whatever_the_page_does_to_closed_popovers() {
    let rules = ["display: none !important", "content-visibility: hidden"];
    for_each_case("changing", &rules, |page, rule| {
        page.style(&format!("[popover]:not(:popover-open) {{ {rule} }}"));
        page.open_dialog(Host::Root, "revoke");
        page.click_seen(PROCEED);
        page.expect_log(&["revoke root 1"]);
    });
}

#[test]
fn the_page_is_never_blocked_by_a_dialog_whose_menu_is_hidden() {
    let ways = ["attribute", "class", "visibility", "details", "suspense", "unmount"];
    let menus = [(Host::Root, "rename"), (Host::Bar, "delete"), (Host::KeyedBars, "revoke")];
    let mut cases = pairs(&menus, &ways);
    cases.extend(pairs(&[(Host::Bar, "delete"), (Host::NarrowBar, "invite")], &["gate", "header"]));
    for_each_case("changing", &cases, |page, ((host, action), way)| {
        page.open_dialog(host, action);
        for change in [&format!("hide={way}"), "hide="] {
            page.change(change);
            page.wait_until("!isBlockedByUnseenDialog()");
        }
        if page.sees(":modal") {
            page.press(&[Key::Escape]);
        }
        page.expect_no_dialog();
        page.expect_log(&[]);

        page.open_dialog(host, action);
        page.click_seen(PROCEED);
        page.expect_log(&[&host.entry(action)]);
    });
}

#[test]
fn a_dialog_and_its_text_stay_while_its_item_moves_into_more_or_out_of_it() {
    let (narrow, wide) = (500, 1000);
    let cases = pairs(&[(narrow, wide), (wide, narrow)], &["invite", "rename", "revoke"]);
    for_each_case("changing", &cases, |page, ((from, to), action)| {
        page.set_viewport(from, 600);
        page.change("width=calc(100vw - 440px)");
        assert_eq!(page.sees("header .share"), from == wide);
        page.open_dialog(Host::Bar, action);
        let has_field = action != "revoke";
        if has_field {
            page.type_text("a");
        }

        page.set_viewport(to, 600);
        page.paint();
        page.expect_seen(":modal");
        if has_field {
            page.type_text("b");
            assert_eq!(page.eval("$(':modal input').value"), "ab");
        }
        page.click_seen(PROCEED);
        page.expect_log(&[&Host::Bar.entry(action)]);
        page.expect_focus("header button");
        page.wait_until("isFocusVisible()");
    });
}
