//! What the user chose is what runs, and its error is neither lost nor in the way.

use e2e::{json, Key};

use crate::action_dialogs::{CANCEL, CONFIRM};
use crate::changing_page::for_each_case;
use crate::page::Page;
use crate::tasks::{fail, succeed};

const NOTICE: &str = ".yc-menu-notice:popover-open";
pub const RETRY: &str = ".yc-menu-notice .yc-menu-dialog-buttons > :last-child";
pub const DISMISS: &str = ".yc-menu-notice .yc-menu-dialog-buttons > :first-child";

/// Expects the title, the origin and the error of each notice.
#[track_caller]
pub fn expect_notices(page: &Page, texts: &[&str]) {
    page.expect_shown(&format!("{NOTICE} :is(h2, .yc-menu-dialog-origin, [role=alert])"), texts);
    assert_eq!(page.eval("$(':modal')"), json!(null));
}

fn in_menus_and_bars(test: impl Fn(&Page, &dyn Fn(u32, &str))) {
    for_each_case("late-list", &[false, true], |page, has_bars| {
        if has_bars {
            page.change("bars");
        }
        test(page, &|row, item| {
            if !has_bars {
                page.click(&format!("#row{row} .yc-menu-trigger"));
            }
            page.click(&format!("#row{row} {item}"));
        });
    });
}

#[test]
fn without_a_subject_a_retry_and_an_answer_act_on_the_record_that_was_chosen() {
    let page = Page::open("late-detail");
    page.click(".send");
    page.expect_log(&["action send 1", "start send 1"]);
    page.change("next");
    fail(&page, "send 1", "Offline");
    page.click(CONFIRM);
    page.expect_log(&["action send 1", "start send 1"]);
    succeed(&page, "send 1");

    page.click(".void");
    page.wait_for(":modal");
    page.change("next");
    page.press(&[Key::Tab, Key::Enter]);
    page.expect_log(&["start void 2"]);
    succeed(&page, "void 2");

    page.click(".leave");
    page.wait_for(":modal");
    page.change("next");
    page.wait_until("!$('dialog') && location.hash === ''");
    page.assert_clean_console();
}

#[test]
fn with_a_subject_a_retry_takes_the_newest_task_of_that_record_and_never_another() {
    let page = Page::open("late-detail");
    page.change("subject");
    page.click(".send");
    page.change("reloaded");
    fail(&page, "send 1", "Offline");
    page.click(CONFIRM);
    page.expect_log(&["action send 1", "start send 1", "action send 1", "start send 1 new"]);

    page.change("next");
    page.wait_until("!$('[aria-busy], dialog')");
    fail(&page, "send 1 new", "Offline");
    expect_notices(&page, &["Send", "Invoice actions · 1", "Offline"]);
    page.click(&format!("{RETRY}[aria-disabled]"));
    page.change("next");
    page.expect_log(&[]);
    page.press(&[Key::Shift]);
    page.click(&format!("{RETRY}:not([aria-disabled])"));
    page.expect_log(&["action send 1", "start send 1 new"]);
    succeed(&page, "send 1 new");
    expect_notices(&page, &[]);
    page.assert_clean_console();
}

#[test]
fn a_retry_repeats_the_chosen_task_when_only_a_component_shows_that_the_item_is_another() {
    let page = Page::open("late-detail");
    page.change("subject");
    page.click(".toggle");
    page.change("suspended");
    fail(&page, "suspend 1", "Offline");
    page.expect_shown(":modal h2", &["Suspend"]);
    page.click(CONFIRM);
    page.expect_log(&["start suspend 1", "start suspend 1"]);
}

#[test]
fn an_error_that_comes_between_two_keys_takes_neither_and_stays() {
    in_menus_and_bars(|page, choose| {
        choose(2, ".ship");
        page.expect_log(&["start ship 2"]);
        page.click("#search");
        page.type_text("a");
        fail(page, "ship 2", "<b>No</b> address");
        expect_notices(page, &["Ship", "Order 2", "<b>No</b> address"]);
        page.type_text(" b ");
        page.press(&[Key::Escape]);
        assert_eq!(
            page.eval("[document.activeElement.id, $('#search').value]"),
            json!(["search", "a b "])
        );
        expect_notices(page, &["Ship", "Order 2", "<b>No</b> address"]);
        page.audit();

        // Tab reaches the notice, which stands outside the form.
        page.focus("#row3 button");
        page.step(Key::Tab, DISMISS);
        page.step(Key::Escape, "#row2 button");
        expect_notices(page, &[]);
        page.expect_log(&[]);
    });
}

#[test]
fn several_errors_stand_apart_and_each_goes_only_by_its_own_button() {
    in_menus_and_bars(|page, choose| {
        page.change("labels");
        choose(1, ".ship");
        choose(3, ".ship");
        page.click("#search");
        fail(page, "ship 1", "First");
        fail(page, "ship 3", "Second");
        expect_notices(
            page,
            &["Ship", "Parcel 1 · Order 1", "First", "Ship", "Parcel 3 · Order 3", "Second"],
        );
        page.wait_until("seen('.yc-menu-notice button').length === 4");
        page.audit();
        page.picture("notices");
        page.double_click(DISMISS);
        page.paint();
        expect_notices(page, &["Ship", "Parcel 3 · Order 3", "Second"]);
    });
}

#[test]
fn the_dialog_of_a_rows_error_is_named_after_the_row() {
    in_menus_and_bars(|page, choose| {
        choose(2, ".ship");
        fail(page, "ship 2", "Refused");
        page.expect_focus(CANCEL);
        let name = "$(':modal').getAttribute('aria-labelledby').split(' ').map(id => document.getElementById(id).textContent)";
        assert_eq!(page.eval(name), json!(["Ship", "Order 2"]));
        page.picture("row-error");
    });
}

#[test]
fn an_error_is_shown_after_its_task_has_taken_away_its_item_or_row_and_put_that_back() {
    let page = Page::open("late-detail");
    page.click("#archiving");
    page.click(".archive");
    page.wait_until("!$('#archiving')");
    fail(&page, "archive", "Locked");
    expect_notices(&page, &["Archive", "Locked"]);
    page.assert_clean_console();
    drop(page);

    in_menus_and_bars(|page, choose| {
        choose(2, ".delete");
        page.wait_until("!$('#row2')");
        fail(page, "delete 2", "Locked");
        expect_notices(page, &["Delete", "Order 2", "Locked"]);
        page.click(DISMISS);
        page.expect_focus("#row2 button");
    });
}

#[test]
fn a_row_that_is_filtered_away_comes_back_busy_or_with_its_error() {
    in_menus_and_bars(|page, choose| {
        let filter = |is_on: bool| {
            page.click("#search");
            page.press(&[Key::End, Key::Backspace]);
            page.type_text(if is_on { "1" } else { "x" });
            page.wait_until(&format!("!$('#row2') === {is_on}"));
        };
        choose(2, ".ship");
        filter(true);
        filter(false);
        page.wait_for("#row2 .ship[aria-busy=true]");
        filter(true);
        fail(page, "ship 2", "Refused");
        page.paint();
        assert!(matches!(&page.take_console()[..], [only] if only.contains("Refused")));
        page.change("reloaded");
        filter(false);
        page.click(RETRY);
        page.expect_log(&["start ship 2", "start ship 2 new"]);
    });
}

#[test]
fn an_error_moves_from_its_dialog_to_a_notice_when_the_app_hides_its_menu() {
    let page = Page::open("late-detail");
    page.click(".void");
    page.click(CONFIRM);
    page.expect_shown(":modal button", &["Close", "Void"]);
    fail(&page, "void 1", "Paid");
    page.expect_shown(":modal button", &["Cancel", "Try again"]);
    page.change("hidden");
    expect_notices(&page, &["Sure?", "Void · Invoice actions", "Paid"]);
    page.click("#notes");
    page.expect_focus("#notes");
    page.assert_clean_console();
}
