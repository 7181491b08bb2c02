//! An app that shows questions and errors itself, by `use_pending_actions`.

use e2e::{json, Key};

use crate::action_dialogs::{CANCEL, CONFIRM};
use crate::page::Page;
use crate::tasks::{fail, succeed};

const ROW_TRIGGER: &str = "#row1 .yc-menu-trigger";

/// Runs `test` on a page that is rendered in the browser, and on one that is hydrated.
fn rendered_and_hydrated(test: impl Fn(&Page)) {
    for name in ["own-questions", "own-questions&hydrate"] {
        eprintln!("{name}");
        let page = Page::open(name);
        page.wait_for("#modal[data-fitted]");
        test(&page);
        page.assert_clean_console();
    }
}

fn choose(page: &Page, trigger: &str, item: &str) {
    page.click(trigger);
    page.click(&format!("[role=menu] {item}"));
}

/// Expects these texts in `place`, and no question or error anywhere else.
#[track_caller]
fn expect_only_in(page: &Page, place: &str, texts: &[&str]) {
    page.expect_shown(&format!("{place} .action p"), texts);
    page.expect_shown(".action p, .yc-menu-dialog", texts);
}

#[test]
fn a_row_asks_runs_fails_and_retries_inline_by_keyboard() {
    rendered_and_hydrated(|page| {
        page.focus(ROW_TRIGGER);
        page.step(Key::Down, ".reset");
        page.step(Key::Enter, "#row1 .yc-menu-trigger[data-active]");
        expect_only_in(page, "#row1", &["Reset it?"]);
        page.wait_for(".action[data-facts='reset 1 For good.'][data-danger]");
        page.audit();
        page.step(Key::Tab, ".yes");
        page.press(&[Key::Enter]);
        page.expect_log(&["start reset 1"]);
        page.wait_until("$('#row1 input:disabled') && $('#row2 input:enabled') && $('#toasts[data-running=true]')");

        fail(page, "reset 1", "Locked");
        expect_only_in(page, "#row1", &["Locked"]);
        page.wait_until("$('#row1 input:enabled') && $('#toasts[data-running=false]')");
        page.focus(".yes");
        page.press(&[Key::Enter]);
        page.expect_log(&["start reset 1"]);
        succeed(page, "reset 1");
        expect_only_in(page, "#row1", &[]);
        page.expect_focus("#row1 .yc-menu-trigger:not([data-active], [aria-busy])");
    });
}

#[test]
fn a_menus_new_question_replaces_its_unanswered_one_and_leaves_those_of_others() {
    rendered_and_hydrated(|page| {
        choose(page, "#row2 .yc-menu-trigger", ".reset");
        choose(page, ROW_TRIGGER, ".reset");
        page.press(&[Key::Shift]);
        choose(page, ROW_TRIGGER, ".stop");
        expect_only_in(page, "ul", &["Stop it?", "Reset it?"]);
        page.click("#row1 .yes");
        page.expect_log(&["stop 1"]);
        page.expect_focus(ROW_TRIGGER);
        page.change("hidden");
        page.wait_until("!$('.action')");
        page.expect_log(&[]);
    });
}

#[test]
fn the_apps_own_modal_asks_and_the_focus_returns_to_the_button() {
    rendered_and_hydrated(|page| {
        page.focus("#modal .reset");
        page.step(Key::Enter, "#own .yes");
        page.step(Key::Escape, "#modal .reset");
        page.wait_until("!$('#own')");
        page.step(Key::Enter, "#own .yes");
        page.press(&[Key::Enter]);
        page.expect_log(&["start reset 3"]);
        fail(page, "reset 3", "Locked");
        expect_only_in(page, "#own", &["Locked"]);
        page.click("#own .yes");
        page.expect_log(&["start reset 3"]);
        succeed(page, "reset 3");
        page.expect_focus("#modal .reset");
    });
}

#[test]
fn toasts_get_the_errors_that_are_in_no_open_question() {
    rendered_and_hydrated(|page| {
        choose(page, "#plain", ".reset");
        page.click(CONFIRM);
        fail(page, "reset 4", "First");
        page.expect_shown(":modal [role=alert], .action p", &["First"]);
        page.press(&[Key::Enter]);
        page.expect_log(&["start reset 4", "start reset 4"]);
        page.click(CANCEL);
        page.expect_focus("#plain");
        fail(page, "reset 4", "Second");
        expect_only_in(page, "#toasts", &["Second"]);
        page.expect_focus("#plain");

        page.click("#toasts .yes");
        page.wait_for("#toasts .yes:disabled");
        page.click("#notes");
        succeed(page, "reset 4");
        expect_only_in(page, "#toasts", &[]);
        page.paint();
        page.expect_focus("#notes");
    });
}

#[test]
fn an_error_goes_to_the_next_provider_out_when_its_row_or_its_menu_has_gone() {
    rendered_and_hydrated(|page| {
        choose(page, ROW_TRIGGER, ".sync");
        choose(page, "#plain", ".sync");
        page.expect_log(&["start sync 1", "start sync 4"]);
        expect_only_in(page, "main", &[]);
        fail(page, "sync 1", "Row");
        expect_only_in(page, "#row1", &["Row"]);
        page.change("removed");
        page.change("gone");
        page.wait_for("#toasts[data-running=true]");
        fail(page, "sync 4", "Menu");
        expect_only_in(page, "#toasts", &["Row", "Menu"]);

        page.change("removed");
        page.expect_shown("#row1 .action p", &["Row"]);
        page.expect_shown("#toasts p", &["Menu"]);
        page.click("#toasts .yes");
        page.expect_log(&["start sync 4"]);
        page.click("#toasts .no");
        expect_only_in(page, "#row1", &["Row"]);
        assert_eq!(page.eval("$('#toasts').dataset.running"), json!("true"));
    });
}
