//! Real input in the stories of an app's own buttons, failing actions and page titles.

use e2e::Key;

use crate::gallery::{within, Gallery};

#[test]
fn the_apps_buttons_open_a_menu_and_a_question_by_keyboard() {
    let gallery = Gallery::open("stories/own-buttons");
    for (version, next) in [("by_hand", Key::Tab), ("composed", Key::Right)] {
        gallery.click(&within(version, ".stage button"));
        gallery.press(&[next, Key::Enter]);
        gallery.wait_for(":modal button:focus");
        assert_eq!(gallery.texts(":modal button[style*='2rem']"), ["Cancel", "Delete"]);
        gallery.assert_accessible();
        gallery.press(&[Key::Escape]);
        gallery.wait_until("!document.querySelector(':modal')");
        gallery.press(&[next, Key::Enter]);
        gallery.wait_for("[role=menuitem]:focus");
        gallery.press(&[Key::Enter]);
        gallery.wait_for_text(&within(version, ".log"), "duplicate");
    }
    gallery.assert_clean_console();
}

#[test]
fn a_double_click_sends_one_request_and_its_error_is_announced() {
    let gallery = Gallery::open("stories/failing-actions");
    for version in ["by_hand", "composed"] {
        gallery.click(&within(version, "[aria-label='Paid invoice']"));
        gallery.click("[role=menuitem]");
        gallery.double_click(":modal button:last-child");
        assert_eq!(gallery.text(":modal [role=alert]"), "A paid invoice must be kept.");
        gallery.assert_accessible();
        gallery.press(&[Key::Escape]);
        gallery.wait_for(&within(version, "[aria-label='Paid invoice']:focus"));
        gallery.wait_for_text(&within(version, ".log"), "refused");
        assert_eq!(gallery.texts(&within(version, ".log li")), ["refused Paid invoice"]);
    }
    gallery.assert_clean_console();
}

#[test]
fn a_typed_title_reaches_the_heading_and_the_breadcrumbs_but_not_the_gallerys_tab() {
    let gallery = Gallery::open("stories/page-title");
    for version in ["setter", "composed"] {
        gallery.click(&within(version, ".stage .page a"));
        gallery.click(&within(version, ".stage input"));
        gallery.press(&[Key::End]);
        gallery.type_text(" <b>");
        gallery.wait_for_text(&within(version, ".stage h3"), "Garden <b>");
        assert_eq!(gallery.texts(&within(version, ".crumbs li")), ["Projects", "Garden <b>"]);
    }
    assert_eq!(gallery.eval("document.title"), "Page title and breadcrumbs · yew-composition");
}
