use e2e::{json, Key};

use crate::gallery::{within, Gallery};

const BACKGROUND: &str = "getComputedStyle(document.body).backgroundColor";

#[test]
fn search_filters_the_sidebar_and_enter_opens_the_first_match() {
    let gallery = Gallery::open("");
    gallery.type_text("/");
    gallery.wait_until("document.activeElement.type === 'search'");
    gallery.type_text("SORTABLE table");
    gallery.wait_until("document.querySelectorAll('#sidebar a').length === 1");
    gallery.press(&[Key::Enter]);
    gallery.wait_for("[data-story=sortable-table]");
    assert_eq!(gallery.text("#sidebar [aria-current=page]"), "Your own sortable table");
    gallery.wait_until("document.activeElement.tagName === 'MAIN'");
    gallery.wait_until("document.title === 'Your own sortable table · yew-composition'");

    gallery.click("#sidebar input");
    gallery.type_text("<b>");
    gallery.wait_for_text("#sidebar [role=status]", "<b>");
}

#[test]
fn shortcuts_work_until_the_help_sheet_turns_them_off() {
    let gallery = Gallery::open("stories/page-actions");
    gallery.type_text("j");
    gallery.wait_for("[data-story=reach-the-layout]");
    gallery.type_text("k");
    gallery.wait_for("[data-story=page-actions]");
    gallery.type_text("p");
    gallery.wait_for("[data-play=running]");

    gallery.type_text("?");
    gallery.click("dialog[open] [type=checkbox]");
    gallery.press(&[Key::Escape]);
    gallery.wait_until("!document.querySelector('dialog[open]')");
    gallery.reload();
    gallery.wait_until_loaded();
    gallery.type_text("j");
    assert_eq!(gallery.eval("location.hash"), "#/stories/page-actions");
}

#[test]
fn a_menus_typeahead_is_not_taken_for_a_shortcut() {
    let gallery = Gallery::open("stories/full-menu");
    gallery.click(&within("composed", "[aria-haspopup=menu]"));
    gallery.wait_until("document.activeElement.closest('[role=menu]')");
    gallery.type_text("d");
    gallery.wait_until("document.activeElement.textContent === 'Delete'");
    assert_eq!(gallery.eval("location.hash"), "#/stories/full-menu");
}

#[test]
fn the_theme_switches_and_is_remembered() {
    let gallery = Gallery::open("");
    let first = gallery.eval(BACKGROUND);
    gallery.type_text("t");
    gallery.wait_until(&format!("{BACKGROUND} !== {first}"));
    let second = gallery.eval(BACKGROUND);
    gallery.reload();
    gallery.wait_until(&format!("{BACKGROUND} === {second}"));
    gallery.click("[aria-label='Dark theme']");
    gallery.wait_until(&format!("{BACKGROUND} === {first}"));
}

#[test]
fn direction_and_width_reach_every_stage_and_keep_its_state() {
    let gallery = Gallery::open("stories/responsive-inline?view.width=768");
    let stages = "[...document.querySelectorAll('.stage')]
        .map(stage => [stage.offsetWidth, getComputedStyle(stage).direction])";
    assert_eq!(gallery.eval(stages), json!([[768, "ltr"], [768, "ltr"]]));
    gallery.click(&within("composed", "header button"));

    gallery.type_text("d");
    gallery.eval("document.querySelector('[name=\"view.width\"]').focus()");
    gallery.press(&[Key::Up]);
    gallery.wait_for_address("stories/responsive-inline?view.dir=rtl&view.width=375");
    gallery.wait_for_text(&within("composed", ".page button"), "Like (1)");
    assert_eq!(gallery.eval(stages), json!([[375, "rtl"], [375, "rtl"]]));
}

#[test]
fn on_a_phone_the_sidebar_opens_and_closes_after_a_choice() {
    let gallery = Gallery::open("");
    gallery.set_viewport(375, 667);
    let is_shown = "document.querySelector('#sidebar').checkVisibility()";
    assert_eq!(gallery.eval(is_shown), false);
    gallery.tap("[aria-controls=sidebar]");
    gallery.wait_until(is_shown);
    gallery.tap("#sidebar [href$=replace-mode]");
    gallery.wait_for("[data-story=replace-mode]");
    gallery.wait_until(&format!("!{is_shown}"));
}
