use e2e::{Key, Point};

use crate::page::Page;

#[test]
fn a_click_toggles_and_the_focus_follows_the_mouse() {
    let page = Page::open("menu");
    page.click("#trigger");
    page.expect_focus(".top");
    page.click("#trigger");
    page.expect_open_menus(0);

    page.click("#trigger");
    page.hover(".save");
    page.expect_focus(".save");
    page.step(Key::Down, ".save-as");
    page.move_pointer(&[Point { x: 700, y: 500 }]);
    page.expect_focus(".top");
    page.click(".paste");
    page.click(".open");
    page.expect_log(&["open"]);
    page.expect_focus("#trigger");
}

#[test]
fn an_outside_click_closes_and_still_reaches_its_target() {
    let page = Page::open("menu");
    page.click("#trigger");
    page.expect_open_menus(1);
    page.click("#after");
    page.expect_open_menus(0);
    page.expect_focus("#after");
}

#[test]
fn a_click_in_a_frame_closes() {
    let page = Page::open("menu");
    page.style("iframe { position: fixed; right: 0; bottom: 0 }");
    page.eval("new Promise(onload => document.body.append(Object.assign(document.createElement('iframe'), { srcdoc: 'x', onload: () => onload() })))");
    page.click("#trigger");
    page.expect_open_menus(1);
    page.click("iframe");
    page.expect_open_menus(0);
}

#[test]
fn a_submenu_forgives_a_diagonal_path_in_both_directions() {
    let page = Page::open("menu");
    for direction in ["ltr", "rtl"] {
        page.eval(&format!("document.dir = '{direction}'"));
        page.click("#trigger");
        page.hover(".share");
        page.expect_open_menus(2);
        page.expect_focus(".share");

        let (from, to) = (page.center(".share"), page.center(".more"));
        assert_eq!(to.x > from.x, direction == "ltr");
        page.eval(
            "window.crossed = false, $('.save').onpointermove = () => window.crossed = true, 0",
        );
        // Aims at the near corner, so that the path crosses the items below.
        let to = Point { x: from.x + (to.x - from.x) * 6 / 10, ..to };
        let at = |tenth| Point {
            x: from.x + (to.x - from.x) * tenth / 10,
            y: from.y + (to.y - from.y) * tenth / 10,
        };
        page.move_pointer(&(1..=10).map(at).collect::<Vec<_>>());
        page.expect_focus(".more");
        assert_eq!(page.eval("crossed"), true);
        page.click(".fax");
        page.expect_log(&["fax"]);
    }
}

#[test]
fn another_item_takes_over_from_a_submenu() {
    let page = Page::open("menu");
    page.click("#trigger");
    page.hover(".share");
    page.expect_open_menus(2);
    page.hover(".open");
    page.expect_focus(".open");
    page.expect_open_menus(1);

    // This point is on the way to the submenu, but the mouse stays there.
    page.hover(".share");
    page.expect_open_menus(2);
    let save = page.center(".save");
    page.move_pointer(&[Point { x: save.x + 60, ..save }]);
    page.expect_focus(".save");
    page.expect_open_menus(1);
}

#[test]
fn touch_opens_chooses_and_dismisses() {
    let page = Page::open("menu");
    page.tap("#trigger");
    page.tap(".share");
    page.expect_open_menus(2);
    page.tap(".chat");
    page.expect_log(&["chat"]);
    page.expect_open_menus(0);

    page.tap("#trigger");
    page.expect_open_menus(1);
    page.tap_at(Point { x: 700, y: 500 });
    page.expect_open_menus(0);
}
