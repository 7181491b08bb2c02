use e2e::Key;

use crate::page::Page;
use crate::rows::trigger;

pub fn open_submenu(page: &Page) {
    page.focus("#trigger");
    page.step(Key::Down, ".open");
    page.press(&[Key::Down, Key::Down]);
    page.step(Key::Enter, ".mail");
    finish_fading(page);
}

fn finish_fading(page: &Page) {
    page.wait_until("$(':popover-open') && document.getAnimations().length === 0");
}

#[test]
fn open_menus_pass_axe_in_light_and_dark() {
    let page = Page::open("menu");
    for (scheme, background) in [("light", "rgb(255, 255, 255)"), ("dark", "rgb(37, 40, 47)")] {
        let css = format!(":root {{ color-scheme: {scheme}; background: Canvas }}");
        page.load("styled", "menu");
        page.style(&css);
        open_submenu(&page);
        assert_eq!(page.eval("getComputedStyle($('.top')).backgroundColor"), background);
        page.assert_accessible();

        page.load("styled", "table");
        page.style(&css);
        page.click(&trigger(3));
        finish_fading(&page);
        page.assert_accessible();
    }
}

#[test]
fn custom_properties_and_any_class_override_the_look() {
    let page = Page::open("menu");
    // Before the library's sheet, where a rule of equal weight would lose.
    page.eval("document.head.insertAdjacentHTML('afterbegin', '<style>.top, .open { padding: 11px } * { padding: 0 }</style>')");
    page.style("main { --yc-menu-background: rgb(1, 2, 3) }");
    open_submenu(&page);
    let style = |selector: &str, property: &str| {
        page.eval(&format!("getComputedStyle($('{selector}')).{property}"))
    };
    assert_eq!(style(".sub", "backgroundColor"), "rgb(1, 2, 3)");
    assert_eq!(
        [style(".top", "padding"), style(".open", "padding"), style(".sub", "padding")],
        ["11px", "11px", "4px"]
    );
}

#[test]
fn there_is_one_style_sheet_and_none_without_the_feature() {
    let page = Page::open("table");
    let sheets = "new Set([...document.styleSheets, ...document.adoptedStyleSheets]).size";
    assert_eq!(page.eval(sheets), 1);
    page.load("unstyled", "menu");
    open_submenu(&page);
    assert_eq!(page.eval(sheets), 0);
}
