//! The controls of a content belong to the form that it is written in.

use e2e::Key;

use crate::page::Page;

const DATA: &str = "new URLSearchParams(new FormData($('.editor'))).toString()";

fn filled() -> Page {
    let page = Page::open("form");
    for (field, text) in [("[name=id]", "7"), ("header [name=slug]", "a")] {
        page.click(field);
        page.type_text(text);
    }
    page
}

#[test]
fn a_click_or_enter_in_either_place_submits_once() {
    let page = filled();
    page.click("header #save");
    page.expect_log(&["submit"]);
    for field in ["[name=id]", "[name=slug]"] {
        page.click(field);
        page.press(&[Key::Enter]);
        page.expect_log(&["submit"]);
    }
    assert_eq!(page.eval(DATA), "slug=a&id=7");
    page.assert_clean_console();
}

#[test]
fn validation_and_reset_reach_the_header() {
    let page = filled();
    page.click("#reset");
    page.expect_log(&["reset"]);
    assert_eq!(page.eval(DATA), "slug=&id=");
    page.click("#save");
    page.expect_focus("[name=slug]");
    page.expect_log(&[]);
}

#[test]
fn a_control_keeps_a_form_that_it_names_and_one_in_no_form_has_the_outlets() {
    let page = filled();
    for button in ["#foreign", "#formless"] {
        page.click(button);
        page.expect_log(&["search"]);
    }
}

#[test]
fn later_controls_a_new_id_and_parking_lose_nothing() {
    let page = filled();
    page.command("late");
    page.wait_until(&format!("{DATA} === 'slug=a&late=1&id=7'"));
    page.command("renamed");
    page.wait_until("$('#save').form === $('#renamed')");
    page.command("renamed");
    page.wait_until("!$('#renamed') && $('#save').form === $('.editor')");

    page.command("gated");
    page.expect_shown("button", &["Go"]);
    assert_eq!(page.eval(DATA), "id=7&slug=a&late=1");
    page.command("inline");
    page.command("gated");
    page.click(".editor #save");
    page.expect_log(&["submit"]);
}

#[test]
fn a_disabled_fieldset_disables_them_and_leaves_the_apps_own_choice() {
    let page = filled();
    page.command("saving");
    page.expect_shown("header button:disabled", &["Save", "Reset", "Search", "Off"]);
    page.command("saving");
    page.expect_shown("header button:disabled", &["Off"]);
}
