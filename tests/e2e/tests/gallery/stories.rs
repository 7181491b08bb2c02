//! What Play's scripted events cannot show.

use e2e::{Button, Key};

use crate::gallery::{within, Gallery};

#[test]
fn enter_in_the_headers_field_validates_and_submits_the_form() {
    let gallery = Gallery::open("stories/header-form");
    for version in ["drilled", "composed"] {
        gallery.click(&within(version, "header input"));
        gallery.press_with(Key::Control, 'a');
        gallery.press(&[Key::Backspace, Key::Enter]);
        gallery.wait_for_text(&within(version, ".stage form"), "Both fields are required");
        gallery.type_text("Hi");
        gallery.press(&[Key::Enter]);
        gallery.wait_for_text(&within(version, ".log"), "save");
        assert_eq!(gallery.texts(&within(version, ".log li")), ["save Hi, for Members"]);
    }
}

#[test]
fn a_right_click_opens_a_rows_menu_in_both_versions() {
    let gallery = Gallery::open("stories/row-buttons");
    for version in ["drilled", "composed"] {
        gallery.click_with(Button::Right, &within(version, "tr:last-child td"));
        gallery.wait_for("[role=menuitem]");
        assert_eq!(gallery.texts("[role=menuitem]"), ["Edit", "View", "Delete"]);
        gallery.click(&within(version, "[role=menuitem]:nth-child(2)"));
        gallery.wait_for_text(&within(version, ".log"), "view Kim Placeholder");
    }
}
