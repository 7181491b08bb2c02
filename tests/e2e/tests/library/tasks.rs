//! Actions that take time and can fail, while the user goes on and the page changes.

use e2e::{json, Key};

use crate::action_dialogs::{CANCEL, CONFIRM};
use crate::late_errors::expect_notices;
use crate::page::Page;

pub fn succeed(page: &Page, request: &str) {
    page.eval(&format!("finish({})", json!(request)));
}

pub fn fail(page: &Page, request: &str, error: &str) {
    page.eval(&format!("finish({}, {})", json!(request), json!(error)));
}

const RETRY: &str = ".yc-menu-notice button:last-child";

fn choose(page: &Page, trigger: &str, item: &str) {
    page.click(trigger);
    page.click(&format!("[role=menu] {item}"));
}

#[track_caller]
fn expect_error(page: &Page, title: &str, error: &str) {
    page.expect_shown(":modal h2, :modal [role=alert]", &[title, error]);
}

#[track_caller]
fn expect_only_in_console(page: &Page, error: &str) {
    page.paint();
    page.wait_until("!$('dialog')");
    let messages = page.take_console();
    assert!(matches!(&messages[..], [only] if only.contains(error)), "{messages:#?}");
}

#[test]
fn a_running_item_is_busy_through_reopening_and_so_is_its_closed_menu() {
    let page = Page::open("invoice-tasks");
    page.click("#trigger");
    page.double_click("[role=menu] .send");
    page.expect_log(&["start send 7"]);
    page.expect_focus("#trigger[aria-busy=true][aria-expanded=false]");
    page.step(Key::Down, ".send[aria-busy=true][aria-disabled=true]");
    page.press(&[Key::Enter]);
    page.click("[role=menu] .send");
    page.audit();
    assert_eq!(page.eval("$('#bar [aria-busy]')"), json!(null));

    succeed(&page, "send 7");
    page.wait_until("!$('[aria-busy]')");
    page.expect_log(&[]);
    page.step(Key::Enter, "#trigger");
    page.expect_log(&["start send 7"]);
    succeed(&page, "send 7");
    page.wait_until("!$('[popover]')");
    page.assert_clean_console();
}

#[test]
fn a_double_click_runs_a_task_once_though_it_ends_at_once() {
    let page = Page::open("invoice-tasks");
    page.double_click("#bar .quick");
    page.paint();
    page.expect_log(&["quick"]);
}

#[test]
fn a_question_stays_open_while_its_task_runs_and_offers_another_try() {
    let page = Page::open("invoice-tasks");
    choose(&page, "#trigger", ".delete");
    let description = "$(':modal').getAttribute('aria-describedby').split(' ').map(id => document.getElementById(id).textContent)";
    page.wait_until(&format!("{description}[0].endsWith('This cannot be undone.')"));
    page.double_click(CONFIRM);
    page.expect_focus(":modal [aria-busy=true]");
    page.press(&[Key::Enter]);
    page.expect_log(&["action delete 7", "start delete 7"]);

    fail(&page, "delete 7", "<b>Paid</b> already");
    expect_error(&page, "Delete this invoice?", "<b>Paid</b> already");
    assert_eq!(page.eval(description)[1], "<b>Paid</b> already");
    page.expect_shown(":modal button", &["Cancel", "Try again"]);
    page.audit();
    page.step(Key::Enter, ":modal [aria-busy=true]");
    page.expect_log(&["action delete 7", "start delete 7"]);
    assert_eq!(page.eval("$('[role=alert]')"), json!(null));

    succeed(&page, "delete 7");
    page.expect_focus("#trigger:not([aria-busy])");
    page.wait_until("!$('dialog, [popover]')");
    page.assert_clean_console();
}

#[test]
fn after_escape_or_cancel_the_task_goes_on_and_its_error_comes_back() {
    let page = Page::open("invoice-tasks");
    for by_key in [true, false] {
        page.click("#bar .delete");
        page.click(CONFIRM);
        page.expect_log(&["action delete 7", "start delete 7"]);
        if by_key {
            page.press(&[Key::Escape]);
        } else {
            page.click(CANCEL);
        }
        page.expect_focus("#bar .delete[aria-busy=true]");
        page.press(&[Key::Enter]);
        page.wait_until("!$('dialog')");

        fail(&page, "delete 7", "Refused");
        expect_error(&page, "Delete this invoice?", "Refused");
        page.expect_focus(CANCEL);
        page.step(Key::Enter, "#bar .delete:not([aria-busy])");
        page.expect_log(&[]);
    }
    page.assert_clean_console();
}

#[test]
fn an_item_that_asked_nothing_shows_its_error_wherever_it_is() {
    let page = Page::open("invoice-tasks");
    page.command("max");
    page.wait_for("#bar .yc-menu-more:not([hidden])");
    choose(&page, "#bar .yc-menu-more", ".export");
    page.click(".pdf");
    page.expect_focus(".yc-menu-more[aria-busy=true]");
    page.command("max");
    page.wait_for("#bar .export[aria-busy=true]:not([hidden])");
    page.click("#bar .export");
    page.wait_for(":popover-open .pdf[aria-busy=true]");

    fail(&page, "pdf 7", "No printer");
    expect_notices(&page, &["PDF", "No printer"]);
    page.wait_for(":popover-open .pdf:not([aria-busy])");
    page.click(RETRY);
    page.expect_log(&["start pdf 7", "start pdf 7"]);
    succeed(&page, "pdf 7");
    page.expect_focus("#bar .export");
    page.assert_clean_console();
}

#[test]
fn an_error_is_a_notice_while_its_menu_is_in_the_page_and_else_one_console_message() {
    let page = Page::open("invoice-tasks");
    for switch in ["next", "hidden", "gone"] {
        for trigger in [None, Some("#trigger")] {
            match trigger {
                Some(trigger) => choose(&page, trigger, ".delete"),
                None => page.click("#bar .delete"),
            }
            page.click(CONFIRM);
            page.expect_log(&["action delete 7", "start delete 7"]);
            page.command(switch);
            page.wait_until("!$('dialog') && !$('form:not([hidden]) [aria-busy]')");
            fail(&page, "delete 7", "Too late");
            if switch == "gone" {
                expect_only_in_console(&page, "Too late");
            } else {
                page.expect_shown(":is(.yc-menu-notice, dialog) [role=alert]", &["Too late"]);
                page.click(".yc-menu-notice button");
                page.assert_clean_console();
            }
            page.command(switch);
        }
    }
}

fn in_menus_and_bars(test: impl Fn(&Page, &dyn Fn(u32))) {
    let page = Page::open("user-tasks");
    test(&page, &|row| choose(&page, &format!("#row{row} button"), ".invite"));
    page.load("styled", "user-tasks");
    page.command("bars");
    page.wait_for("[role=toolbar]");
    test(&page, &|row| page.click(&format!("#row{row} .invite")));
}

#[test]
fn rows_run_side_by_side_and_an_error_stays_with_its_row_through_sorting_and_reloading() {
    in_menus_and_bars(|page, invite| {
        invite(1);
        invite(3);
        page.expect_log(&["start invite 1 old", "start invite 3 old"]);
        page.command("sorted");
        page.command("reloaded");
        let busy_rows =
            "[...document.querySelectorAll('tr:has([aria-busy])')].map(it => it.id).join()";
        page.wait_until(&format!("{busy_rows} === 'row3,row1'"));
        succeed(page, "invite 3 old");
        page.wait_until(&format!("{busy_rows} === 'row1'"));

        fail(page, "invite 1 old", "No address");
        expect_notices(page, &["Invite", "1", "No address"]);
        page.click(RETRY);
        page.expect_log(&["start invite 1 new"]);
        page.assert_clean_console();
    });
}

#[test]
fn two_errors_at_once_are_both_shown() {
    in_menus_and_bars(|page, invite| {
        invite(1);
        invite(2);
        page.wait_until("requests.length === 2");
        page.eval("finish('invite 1 old', 'First'), finish('invite 2 old', 'Second')");
        // The user is still at the second row.
        expect_error(page, "Invite", "Second");
        page.expect_focus(":modal button");
        page.press(&[Key::Enter]);
        page.wait_until("!$('dialog')");
        expect_notices(page, &["Invite", "1", "First"]);
        page.assert_clean_console();
    });
}

#[test]
fn the_error_of_a_removed_row_is_shown_at_no_other() {
    in_menus_and_bars(|page, invite| {
        invite(1);
        page.expect_log(&["start invite 1 old"]);
        page.command("removed");
        page.expect_focus("#row2 button");
        fail(page, "invite 1 old", "No such user");
        expect_only_in_console(page, "No such user");
        assert_eq!(page.eval("$('[aria-busy]')"), json!(null));
    });
}

#[test]
fn every_state_passes_axe_in_both_schemes_and_at_both_widths() {
    let page = Page::open("invoice-tasks");
    for (scheme, width) in [("light", 800), ("dark", page.phone_width())] {
        let look = |state: &str| {
            page.audit();
            page.picture(&format!("{state}-{scheme}"));
        };
        page.set_viewport(width, 420);
        page.style(&format!(":root {{ color-scheme: {scheme}; background: Canvas }}"));
        page.click("#bar .send");
        choose(&page, "#trigger", ".send");
        page.click("#trigger");
        page.hover("[role=menu] .quick");
        look("busy-menu");
        page.click("[role=menu] .delete");
        page.expect_focus(CANCEL);
        look("question");
        page.click(CONFIRM);
        page.wait_for(":modal [aria-busy]");
        look("running");
        fail(&page, "delete 7", "This invoice has been paid, so it cannot be deleted.");
        page.wait_for("[role=alert]");
        look("error");
        page.press(&[Key::Escape]);
        succeed(&page, "send 7");
        succeed(&page, "send 7");
        page.wait_until("!$('[aria-busy], dialog')");
    }
}

#[test]
fn a_submit_item_starts_its_task_only_for_a_valid_form() {
    let page = Page::open("saving-task");
    page.eval("$('#name').addEventListener('invalid', () => log.push('invalid'))");
    for item in [".save", ".ask"] {
        page.focus(&format!("#bar {item}"));
        page.step(Key::Enter, "#name");
        page.focus("#trigger");
        page.step(Key::Enter, "[role=menu] .save");
        page.focus(&format!("[role=menu] {item}"));
        page.step(Key::Enter, "#name");
        page.expect_log(&["invalid", "invalid"]);
    }
    page.type_text("x");
    page.press(&[Key::Enter]);
    page.expect_log(&["start save", "submit"]);
}
