use e2e::{Engine, Key};

use crate::page::Page;

const HELPERS: &str = "
    window.box = (selector) => $(selector).getBoundingClientRect();
    window.near = (a, b) => Math.abs(a - b) <= 1.5;
    window.isWhollyShown = (selector) => {
        const { left, top, right, bottom } = box(selector);
        const corners = [[left + 6, top + 6], [right - 6, top + 6], [left + 6, bottom - 6], [right - 6, bottom - 6]];
        return left > -1 && top > -1 && right < innerWidth + 1 && bottom < innerHeight + 1
            && corners.every(([x, y]) => $(selector).contains(document.elementFromPoint(x, y)));
    };";

/// Runs `test` with and without the style sheet, and with and without CSS anchors.
fn in_every_setting(name: &str, test: impl Fn(&Page)) {
    let page = Page::start(Engine::from_env());
    for build in ["styled", "unstyled"] {
        for has_anchors in [true, false] {
            eprintln!("{build}, anchors: {has_anchors}");
            page.set_viewport(800, 600);
            page.load(build, name);
            page.execute(HELPERS, &[]);
            assert_eq!(page.eval("CSS.supports('position-area: top')"), true);
            if !has_anchors {
                page.execute("CSS.supports = () => false", &[]);
            }
            test(&page);
            page.assert_clean_console();
        }
    }
}

fn open_at(page: &Page, position: &str) {
    page.eval(&format!("$('#stage').style.cssText = 'position: fixed; {position}'"));
    page.focus("#trigger");
    page.step(Key::Down, "[role=menuitem]");
    page.wait_until("isWhollyShown('.top')");
}

const BELOW: &str = "near(box('.top').top, box('#trigger').bottom + 4)";
const ABOVE: &str = "near(box('.top').bottom, box('#trigger').top - 4)";
const FROM_LEFT: &str = "near(box('.top').left, box('#trigger').left)";
const FROM_RIGHT: &str = "near(box('.top').right, box('#trigger').right)";

#[test]
fn it_flips_at_each_corner_and_so_do_submenus() {
    let (on_right, on_left) = (
        "near(box('.sub').left, box('.share').right)",
        "near(box('.sub').right, box('.share').left)",
    );
    in_every_setting("menu", |page| {
        for (direction, position, expected, submenu) in [
            ("ltr", "left: 0; top: 40px", [BELOW, FROM_LEFT], on_right),
            ("ltr", "right: 0; top: 40px", [BELOW, FROM_RIGHT], on_left),
            ("ltr", "left: 0; bottom: 0", [ABOVE, FROM_LEFT], on_right),
            ("ltr", "right: 0; bottom: 0", [ABOVE, FROM_RIGHT], on_left),
            ("rtl", "left: 400px; top: 40px", [BELOW, FROM_RIGHT], on_left),
            ("rtl", "left: 0; bottom: 0", [ABOVE, FROM_LEFT], on_right),
        ] {
            page.eval(&format!("document.dir = '{direction}'"));
            open_at(page, position);
            page.wait_until(&expected.join(" && "));
            page.press(&[Key::Down, Key::Down]);
            page.step(Key::Enter, ".mail");
            page.wait_until(&format!("{submenu} && near(box('.mail').top, box('.share').top)"));
            page.press(&[Key::Escape, Key::Escape]);
            page.expect_open_menus(0);
        }
    });
}

#[test]
fn it_shifts_into_a_window_too_narrow_for_either_side() {
    in_every_setting("menu", |page| {
        page.set_viewport(500, 600);
        page.style(".top, .sub { width: 400px }");
        open_at(page, "left: 235px; bottom: 0");
        page.wait_until(&format!("{ABOVE} && near(box('.top').width, 400)"));
        page.press(&[Key::Down, Key::Down]);
        page.step(Key::Enter, ".mail");
        page.wait_until("isWhollyShown('.sub')");
    });
}

#[test]
fn a_tall_menu_scrolls_on_the_roomier_side_and_keeps_to_the_apps_own_limit() {
    in_every_setting("tall", |page| {
        open_at(page, "left: 100px; top: 400px");
        page.wait_until(&format!("{ABOVE} && box('.top').height > 380"));
        page.step(Key::End, ":last-child");
        page.wait_until(
            "$('.top').scrollTop > 0 && box('.top > :last-child').bottom <= box('.top').bottom",
        );
        page.step(Key::Escape, "#trigger");

        page.style(".top { max-height: 150px }");
        open_at(page, "left: 100px; top: 40px");
        page.wait_until(&format!("{BELOW} && near(box('.top').height, 150)"));
    });
}

#[test]
fn it_escapes_a_scrolling_transformed_ancestor_follows_it_and_closes_out_of_sight() {
    in_every_setting("menu", |page| {
        page.style(
            "main { overflow: auto; height: 90px; width: 220px; transform: translate(120px, 30px) }
             main::before, main::after { content: ''; display: block; height: 40px }
             main::after { height: 900px }",
        );
        page.click("#trigger");
        let is_in_place = format!("isWhollyShown('.top') && {BELOW} && {FROM_LEFT}");
        page.wait_until(&is_in_place);
        page.eval("$('main').scrollTop = 30");
        page.wait_until(&is_in_place);
        page.eval("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        page.eval("$('main').scrollTop = 300");
        page.expect_open_menus(0);
        assert_eq!(page.eval("$('main').scrollTop"), 300);
    });
}
