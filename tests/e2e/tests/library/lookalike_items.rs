//! A confirmation or a retry never runs an item that only looks like the chosen one in its props.

use e2e::Key;

use crate::action_dialogs::{CANCEL, CONFIRM};
use crate::changing_page::for_each_case;
use crate::late_errors::{expect_notices, DISMISS, RETRY};
use crate::page::Page;
use crate::tasks::{fail, succeed};

const PAGE: &str = "lookalike-items";

/// Chooses `item`, whose task fails once the user is in the field.
fn fail_late(page: &Page, item: &str, request: &str) {
    page.click(item);
    page.expect_log(&[&format!("start {request}")]);
    page.click("#title");
    fail(page, request, "Offline");
    page.wait_for(RETRY);
}

#[test]
fn the_item_of_another_group_or_submenu_is_not_taken_for_the_chosen_one() {
    let paths: [&[&str]; 2] = [&["#groups .Bob"], &["#subs", ".of-Bob", "[role=menu] .Bob"]];
    for_each_case(PAGE, &paths, |page, path| {
        path.iter().for_each(|step| page.click(step));
        page.wait_for(":modal");
        page.change("changed");
        page.press(&[Key::Tab, Key::Enter]);
        page.expect_log(&["start remove Bob"]);
    });
}

#[test]
fn an_icon_that_has_turned_into_another_is_not_retried_and_a_toggled_checkbox_is_not_confirmed() {
    let page = Page::open(PAGE);
    fail_late(&page, ".toggle", "start");
    page.click(".private");
    page.wait_for(":modal");
    page.change("changed");
    page.wait_until("!$('dialog.yc-menu-dialog')");
    page.click(RETRY);
    page.expect_log(&["start start"]);
}

#[test]
fn a_retry_waits_while_its_item_is_disabled_under_another_text() {
    let page = Page::open(PAGE);
    fail_late(&page, ".pay", "pay");
    page.change("changed");
    page.click(&format!("{RETRY}[aria-disabled]"));
    page.paint();
    page.expect_log(&[]);
}

#[test]
fn a_submit_item_retries_with_the_newest_data_and_a_later_success_settles_its_error() {
    let page = Page::open(PAGE);
    page.click(".save");
    page.click("#title");
    fail(&page, "save 1", "Offline");
    page.change("changed");
    page.click(RETRY);
    page.expect_log(&["start save 1", "submit", "start save 2", "submit"]);
    fail(&page, "save 2", "Offline");
    page.click(".save");
    expect_notices(&page, &["Save (1)", "Offline"]);
    succeed(&page, "save 2");
    expect_notices(&page, &[]);
}

#[test]
fn enter_in_a_field_passes_over_the_submit_item_of_a_closed_menu() {
    let page = Page::open(PAGE);
    page.click("#kept");
    page.click(".export");
    page.click("#title");
    page.press(&[Key::Enter]);
    page.expect_log(&["start export", "default", "submit"]);
}

#[test]
fn a_form_closes_its_dialog_only_once_its_task_has_succeeded() {
    let page = Page::open(PAGE);
    page.click(".edit");
    page.expect_focus(":modal input");
    page.type_text("Ada");
    page.click(".apply");
    fail(&page, "apply", "Taken");
    page.expect_focus(CANCEL);
    page.wait_until("$(':modal input').value === 'Ada'");
    page.click(&CONFIRM.replace(":modal", "[role=alertdialog]"));
    page.expect_log(&["start apply"; 2]);
    succeed(&page, "apply");
    page.expect_focus(".edit");
    page.wait_until("!$('dialog.yc-menu-dialog')");
    page.assert_clean_console();
}

#[test]
fn a_row_stays_busy_in_a_later_table_and_its_notice_works_while_that_is_inert() {
    let page = Page::open(PAGE);
    page.click("#open .ship");
    page.change("changed");
    page.wait_for("#done .ship[aria-busy=true]");
    page.click("#title");
    page.change("inert");
    fail(&page, "ship 1", "Offline");
    page.click(DISMISS);
    expect_notices(&page, &[]);
}

#[test]
fn a_submit_item_is_retried_only_while_its_form_shows_its_subject() {
    let page = Page::open(PAGE);
    page.click(".save");
    page.expect_log(&["start save 1", "submit"]);
    page.change("next");
    fail(&page, "save 1", "Offline");
    page.click(&format!("{RETRY}[aria-disabled]"));
    page.change("next");
    page.expect_log(&[]);
    page.press(&[Key::Shift]);
    page.focus(&format!("{RETRY}:not([aria-disabled])"));
    page.press(&[Key::Enter]);
    page.expect_log(&["start save 1", "submit"]);
}

#[test]
fn the_success_of_one_icon_leaves_the_error_of_another_which_its_title_names() {
    let page = Page::open(PAGE);
    fail_late(&page, ".send", "send");
    page.click(".pin");
    succeed(&page, "pin");
    page.wait_until("!$('[aria-busy]')");
    expect_notices(&page, &["Send", "Offline"]);
}

#[test]
fn work_that_ends_late_closes_no_dialog_that_has_been_opened_again() {
    for_each_case(PAGE, &["later", "store"], |page, request| {
        let open = || match request {
            "later" => page.click(".slow"),
            _ => drop(page.eval("$('#shared').showModal()")),
        };
        open();
        page.expect_focus(":modal button");
        page.press(&[Key::Enter]);
        page.expect_log(&[&format!("start {request}")]);
        page.press(&[Key::Escape]);
        page.wait_until("!$(':modal')");
        page.paint();
        open();
        page.wait_for(":modal");
        succeed(page, request);
        page.paint();
        page.expect_seen(":modal");
    });
}

#[test]
fn a_notice_waits_for_a_modal_dialog_that_it_would_cover() {
    let page = Page::open(PAGE);
    page.click(".send");
    page.click(".edit");
    page.expect_focus(":modal input");
    fail(&page, "send", "Offline");
    page.wait_for(".yc-menu-notice");
    page.paint();
    page.wait_until("!$(':popover-open')");
    page.press(&[Key::Escape]);
    expect_notices(&page, &["Send", "Offline"]);
}

#[test]
fn a_dialog_whose_row_has_moved_has_the_focus_again_before_the_next_key_can_come() {
    let page = Page::open("row-menus");
    page.click("#row1 .yc-menu-trigger");
    page.click(".rename");
    page.expect_focus(":modal #name");
    let move_row = "const row = $('#row1');
        row.parentNode.append(row);
        const lost = document.activeElement.id;
        await Promise.resolve();
        return [lost, document.activeElement.id];";
    assert_eq!(page.execute(move_row, &[]), e2e::json!(["", "name"]));
}

#[test]
fn a_retry_checks_and_submits_the_form_though_its_items_text_has_changed() {
    let page = Page::open(PAGE);
    page.click(".count");
    page.expect_log(&["start count", "submit"]);
    page.click("#title");
    fail(&page, "count", "Offline");
    page.change("changed");
    page.eval("$('#title').required = true");
    page.click(RETRY);
    page.expect_focus("#title");
    page.expect_log(&[]);
    page.type_text("x");
    page.click(RETRY);
    page.expect_log(&["start count", "submit"]);
}

#[test]
fn a_click_on_a_button_that_turns_into_a_submit_button_submits_nothing() {
    for buttons in ["ours", "plain"] {
        let page = Page::open(&format!("{PAGE}&buttons={buttons}"));
        page.click(".begin");
        page.wait_for(".finish[type=submit]");
        page.paint();
        page.expect_log(&[]);
    }
}

#[test]
fn a_menu_in_the_apps_own_popover_can_ask() {
    let page = Page::open(PAGE);
    page.eval("$('#panel').showPopover()");
    page.click("#panel .yc-menu-trigger");
    page.click(".empty");
    page.wait_for(":modal");
    page.paint();
    page.click(CONFIRM);
    page.expect_log(&["empty"]);
    page.expect_focus("#panel:popover-open .yc-menu-trigger");
}
