//! An item with both `submit` and `task`.

use e2e::Key;

use crate::action_dialogs::CONFIRM;
use crate::changing_page::for_each_case;
use crate::page::Page;
use crate::tasks::{fail, succeed};

fn open(buttons: &str, switch: &str) -> Page {
    let page = Page::open(&format!("task-form&buttons={buttons}"));
    page.change(switch);
    page.click("#customer");
    page.type_text("Ada");
    page
}

#[test]
fn the_page_stays_unless_the_form_names_where_to_go() {
    let page = open("ours", "");
    page.eval(
        "addEventListener('submit', event => log.push(`prevented ${event.defaultPrevented}`))",
    );
    page.click(".save");
    page.expect_log(&["start save", "prevented true"]);
    succeed(&page, "save");
    page.change("action");
    page.focus("#customer");
    page.press(&[Key::Enter]);
    page.expect_log(&["start save", "prevented false"]);
    page.assert_clean_console();
}

#[test]
fn onsubmit_is_called_each_time_before_the_button_and_the_fields_are_disabled() {
    for buttons in ["ours", "disabling", "swapping", "patternfly"] {
        let page = open(buttons, "onsubmit");
        for _ in 0..3 {
            page.press(&[Key::Shift]);
            page.click(".save");
            page.expect_log(&["start save", "submit"]);
            page.wait_for("#customer:disabled");
            succeed(&page, "save");
            page.wait_until("!$('[aria-busy]')");
        }
        page.assert_clean_console();
    }
}

#[test]
fn a_retry_starts_no_task_for_a_form_that_has_become_invalid_and_keeps_the_error() {
    for_each_case("task-form", &["onsubmit"], |page, switch| {
        page.change(switch);
        page.eval("$('#customer').value = 'Ada'");
        page.click(".save");
        page.expect_log(&["start save", "submit"]);
        fail(page, "save", "Offline");
        page.eval("$('#customer').value = ''");
        page.click(CONFIRM);
        page.expect_focus("#customer");
        page.expect_shown(".yc-menu-notice [role=alert]", &["Offline"]);
        page.expect_log(&[]);
    });
}
