//! The app's own controls inside a menu.

use e2e::{in_workspace, Key, Point};

use crate::page::Page;

/// Chooses `item` in each way in turn, and runs `check` after each.
fn choose_in_every_way(item: &str, check: impl Fn(&Page)) {
    let page = Page::open("controls");
    for way in ["control", "padding", "enter", "space"] {
        eprintln!("by {way}");
        page.eval("location.hash = '/'");
        page.click("#trigger");
        page.wait_for(item);
        // No driver can answer the browser's file dialog.
        page.eval(
            "$('[type=file]').onclick = event => { event.preventDefault(); log.push('picker') }, 0",
        );
        match way {
            "control" => page.click(&format!("{item} > *")),
            "padding" => {
                let middle = page.center(item);
                page.click_at(Point { x: middle.x + 70, ..middle });
            }
            _ => {
                page.hover(item);
                page.expect_focus(item);
                page.press(&[if way == "enter" { Key::Enter } else { Key::Space }]);
            }
        }
        page.expect_open_menus(0);
        check(&page);
        page.wait_until("!$('[popover]')");
    }
    page.assert_clean_console();
}

#[test]
fn a_submit_button_submits_once() {
    choose_in_every_way(".out", |page| page.expect_log(&["submit"]));
}

#[test]
fn a_link_navigates() {
    choose_in_every_way(".edit", |page| {
        page.wait_until("location.hash === '#/edit'");
        page.expect_log(&["edit"]);
    });
    choose_in_every_way(".routed", |page| page.wait_until("location.hash === '#/history'"));
}

#[test]
fn a_file_input_reports_its_file() {
    choose_in_every_way(".import", |page| {
        page.expect_log(&["import", "picker"]);
        page.expect_focus("#trigger");
        page.pick_file("[type=file]", &in_workspace("README.md"));
        page.expect_log(&["load"]);
    });
}

#[test]
fn a_link_in_a_disabled_item_does_nothing() {
    let page = Page::open("controls");
    page.click("#trigger");
    page.click(".off");
    page.press(&[Key::Enter]);
    page.expect_open_menus(1);
    assert_ne!(page.eval("location.hash"), "#/off");
}

#[test]
fn a_field_keeps_the_focus_under_the_mouse_and_arrows_lead_from_it_and_back() {
    let page = Page::open("controls");
    page.click("#trigger");
    page.click("#filter");
    page.type_text("a");
    let field = page.center("#filter");
    page.move_pointer(&[
        Point { x: field.x + 9, ..field },
        page.center(".edit"),
        Point { x: 700, y: 590 },
    ]);
    page.type_text("p ");
    page.press(&[Key::Home, Key::Right]);
    page.type_text("m");
    assert_eq!(page.eval("$('#filter').value"), "amp ");
    page.step(Key::Down, ".plain");
    page.step(Key::Up, "#filter");
    page.step(Key::Escape, "#trigger");
    page.expect_log(&[]);
}
