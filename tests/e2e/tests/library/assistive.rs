//! Names, and input that comes from assistive technology.

use e2e::Key;

use crate::page::Page;

#[test]
fn a_click_with_no_press_before_it_enters_at_the_first_item() {
    let page = Page::open("menu");
    for (button, first) in [("#trigger", ".open"), (".share", ".mail")] {
        page.eval(&format!(
            "$('{button}').dispatchEvent(new MouseEvent('click', {{ bubbles: true, detail: 1 }}))"
        ));
        page.expect_focus(first);
    }
}

#[test]
fn typeahead_goes_by_what_is_read_and_by_the_pages_language() {
    let page = Page::open("controls");
    page.focus("#trigger");
    for (language, typed, found) in [
        ("en", "r", ".remove"),
        ("en", "d", ".plain"),
        ("de", "strass", ".street"),
        ("en", "op", ".open"),
        ("sv", "op", ".off"),
        ("not a language", "op", ".open"),
    ] {
        page.eval(&format!("document.documentElement.lang = '{language}'"));
        page.step(Key::Enter, ".plain");
        page.type_text(typed);
        page.expect_focus(found);
        page.step(Key::Escape, "#trigger");
    }
}
