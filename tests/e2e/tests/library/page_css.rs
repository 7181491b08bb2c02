//! The style sheets and policies of real pages.

use e2e::{json, Key, Point};

use crate::looks::open_submenu;
use crate::page::Page;
use crate::rows::trigger;

const IS_AT_BUTTON: &str = "(() => {
    const [popup, button] = ['.top', '#trigger'].map(it => $(it).getBoundingClientRect());
    const gap = Math.min(Math.abs(popup.top - button.bottom), Math.abs(button.top - popup.bottom));
    return gap < 7 && Math.min(Math.abs(popup.left - button.left), Math.abs(popup.right - button.right)) < 2.5;
})()";

#[test]
fn tailwinds_classes_win_and_no_reset_strips_the_look() {
    let page = Page::open("tailwind&sheet=tailwind");
    page.click("#trigger");
    page.hover("#trigger");
    page.audit();
    page.picture("tailwind");
    for reset in ["", "*, ::before { margin: 0; padding: 0; border: 0; background: none }"] {
        page.style(reset);
        for button in ["#trigger", ".save"] {
            assert_eq!(page.computed(button, "backgroundColor"), "rgb(18, 52, 86)");
        }
        assert_eq!(page.computed(".top", "padding"), "12px");
        assert_eq!(page.computed(".top", "borderTopWidth"), "1px");
        assert_eq!(page.computed(".first", "paddingLeft"), "10.5px");
        assert_eq!(page.computed(".send", "borderTopWidth"), "1px");
    }
    page.click(".delete");
    page.wait_until(
        "Math.abs($('dialog').offsetLeft * 2 + $('dialog').offsetWidth - innerWidth) < 20",
    );
    page.picture("tailwind-dialog");
}

#[test]
fn bootstraps_lists_and_groups_hold_across_an_outlet() {
    let page = Page::open("bootstrap&sheet=bootstrap");
    page.expect_shown("ol.breadcrumb > li", &["Users", "Edit"]);
    assert_eq!(page.eval("getComputedStyle($('li + li'), '::before').content"), "\"/\"");
    assert_eq!(page.computed("#save", "borderTopRightRadius"), "0px");
    assert_eq!(page.computed("#send", "borderTopLeftRadius"), "0px");
    assert_eq!(page.computed("#trigger", "backgroundColor"), "rgb(108, 117, 125)");
    page.click("#trigger");
    page.audit();
    page.picture("bootstrap");
    page.command("home");
    page.expect_shown("ol.breadcrumb > li", &["Home"]);
    page.audit();
}

#[test]
fn a_menu_stays_usable_when_its_cell_is_hidden_or_lets_clicks_through() {
    let page = Page::open("table");
    for build in ["styled", "unstyled"] {
        for css in [
            "td:first-child { visibility: hidden } tr:hover td { visibility: visible }",
            "table { pointer-events: none } button { pointer-events: auto }",
        ] {
            page.load(build, "table");
            page.style(css);
            let cell = page.eval("$('td + td').getBoundingClientRect().toJSON()");
            let [x, y] = ["x", "y"].map(|axis| cell[axis].as_f64().unwrap() as i64 + 4);
            page.move_pointer(&[Point { x, y }]);
            page.click(&trigger(1));
            page.move_pointer(&[Point { x: 700, y: 500 }]);
            page.click("[role=menuitem]");
            page.expect_log(&["view 1"]);
        }
    }
}

#[test]
fn a_popup_takes_only_its_font_family_and_direction_from_around_it() {
    let page = Page::open("menu");
    page.style(
        "main { font: italic small-caps 900 30px/3 monospace; letter-spacing: 5px; text-indent: 40px;
            word-break: break-all; text-shadow: 1px 1px red; direction: rtl; -webkit-text-fill-color: red }",
    );
    page.click("#trigger");
    page.wait_for(".open");
    let style = page.eval(
        "['fontFamily', 'direction', 'fontStyle', 'fontVariantCaps', 'fontWeight', 'letterSpacing', 'textIndent',
            'wordBreak', 'textShadow', 'webkitTextFillColor'].map(it => getComputedStyle($('.open'))[it])",
    );
    let expected = [
        "monospace",
        "rtl",
        "normal",
        "normal",
        "400",
        "normal",
        "0px",
        "normal",
        "none",
        "rgb(27, 30, 38)",
    ];
    assert_eq!(style, json!(expected));

    let (from, to) = (page.center(".yc-menu-label"), page.center(".yc-menu-separator"));
    page.drag(&[from, to, Point { x: to.x - 30, ..to }]);
    assert_eq!(page.eval("getSelection().toString()"), "");
}

#[test]
fn under_zoom_the_popup_is_at_its_button_and_in_the_window() {
    let page = Page::open("menu");
    for (zoom, place) in [(".8", "left: 200px; top: 300px"), ("1.25", "right: 0; bottom: 0")] {
        for has_anchors in [true, false] {
            page.load("styled", "menu");
            page.style(&format!("body {{ zoom: {zoom} }} #stage {{ position: fixed; {place} }}"));
            if !has_anchors {
                page.execute("CSS.supports = () => false", &[]);
            }
            page.focus("#trigger");
            page.step(Key::Down, ".open");
            page.wait_until(IS_AT_BUTTON);
            page.step(Key::End, ".delete");
            page.step(Key::Escape, "#trigger");
        }
    }
}

#[test]
fn an_open_submenu_stays_in_a_window_that_is_narrowed() {
    let page = Page::open("menu");
    page.style(".sub { width: 400px; height: 580px } #stage { position: fixed; top: 200px }");
    open_submenu(&page);
    page.set_viewport(500, 600);
    page.wait_until(
        "(({ left, right, top, bottom }) => left >= 0 && right <= 500 && top >= 0 && bottom <= 600)
            ($('.sub').getBoundingClientRect())",
    );
}

#[test]
fn a_strict_policy_has_no_complaint_and_the_look_is_the_same() {
    let page = Page::open("bootstrap&strict");
    page.click("#trigger");
    page.wait_for(".top");
    assert_eq!(page.computed(".top", "padding"), "4px");
    page.click(".delete");
    page.wait_for("dialog:modal");
    page.load("styled", "tailwind&strict");
    page.command("no-content");
    page.expect_shown("header", &["InvoiceNothing to do"]);
    assert_eq!(page.computed("header > div > div", "display"), "contents");
    page.expect_log(&[]);
    page.assert_clean_console();

    page.eval("document.body.setAttribute('style', 'color: red')");
    page.wait_until("log.length === 1");
}

#[test]
fn in_a_shadow_root_it_has_its_look_and_its_keys() {
    let page = Page::open("menu&shadow");
    page.execute("window.$ = (selector) => document.body.shadowRoot.querySelector(selector)", &[]);
    assert_eq!(page.computed("#trigger", "borderRadius"), "8px");
    page.focus("#trigger");
    page.press(&[Key::Enter]);
    page.wait_until("$('.open:focus')");
    assert_eq!(page.computed(".top", "padding"), "4px");
    page.press(&[Key::Down, Key::Down, Key::Right]);
    page.wait_until("$('.mail:focus')");
    page.press(&[Key::Enter]);
    page.expect_log(&["mail"]);
}

#[test]
fn all_menus_and_dialogs_share_one_sheet() {
    let page = Page::open("tailwind");
    page.click("#trigger");
    page.click(".delete");
    page.wait_for(":modal");
    let sheets = "new Set([...document.styleSheets, ...document.adoptedStyleSheets]).size";
    assert_eq!(page.eval(sheets), 1);
}
