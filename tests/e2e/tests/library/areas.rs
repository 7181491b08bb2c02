use std::time::Duration;

use e2e::{json, Button, Engine, Key, Point};

use crate::page::Page;

/// Longer than a long press takes.
const REST: Duration = Duration::from_millis(900);

/// The log also gets `native` when the browser would show its own menu, which no driver can close.
pub fn watch_native_menu(page: &Page) {
    page.execute(
        "addEventListener('contextmenu', (event) => {
            if (!event.defaultPrevented) log.push('native');
            event.preventDefault();
        });",
        &[],
    );
}

fn areas() -> Page {
    let page = Page::open("areas");
    watch_native_menu(&page);
    page
}

#[track_caller]
fn expect_menu_at(page: &Page, label: &str, Point { x, y }: Point) {
    page.wait_until(&format!(
        "(({{ left, top }}) => Math.abs(left - {x}) < 4 && Math.abs(top - {y}) < 4)
            ($('[role=menu][aria-label={label}]').getBoundingClientRect())"
    ));
    page.expect_open_menus(1);
}

#[test]
fn a_right_click_opens_the_innermost_areas_menu_at_the_pointer() {
    let page = areas();
    for (target, label) in
        [("#text", "Outer"), ("#inner-text", "Inner"), ("[type=checkbox]", "Outer")]
    {
        page.click_with(Button::Right, target);
        expect_menu_at(&page, label, page.center(target));
    }
    page.audit();
    page.click("[role=menuitem]");
    page.expect_log(&["pin outer"]);
    page.expect_focus("#outer");
    page.click("#inner");
    page.expect_open_menus(1);
    page.assert_clean_console();
}

#[test]
fn fields_links_and_selected_text_keep_the_browsers_menu() {
    for target in ["input", "a", "#text span"] {
        let page = areas();
        page.eval("getSelection().selectAllChildren($('#text span'))");
        page.click_with(Button::Right, target);
        page.wait_until("log.includes('native')");
        // WebKitGTK's driver lets go of the left button instead, which makes a click.
        assert_eq!(page.eval("log.splice(0).filter(it => it !== 'card')"), json!(["native"]));
        page.expect_open_menus(0);
    }
}

#[test]
fn shift_f10_and_the_menu_key_open_it_on_the_first_item() {
    let page = areas();
    page.focus("[type=checkbox]");
    page.press_with(Key::Shift, Key::F10);
    page.expect_focus("[aria-label=Outer] > :first-child");
    page.step(Key::Escape, "#outer");
    // WebDriver has no code for this key.
    page.eval("$('#inner').dispatchEvent(new KeyboardEvent('keydown', { key: 'ContextMenu', bubbles: true, cancelable: true }))");
    page.expect_focus("[aria-label=Inner] > :first-child");
    page.expect_log(&[]);
}

/// WebKitGTK's driver has no touch. It gets the pointer events from a script, and the mouse's click.
fn touch_and_rest(page: &Page, path: &[Point]) {
    if page.engine() != Engine::WebKit {
        return page.touch_and_rest(path, REST);
    }
    let path: Vec<_> = path.iter().map(|it| json!({ "clientX": it.x, "clientY": it.y })).collect();
    page.execute(
        "const [path, rest] = arguments, target = document.elementFromPoint(path[0].clientX, path[0].clientY);
        const send = (type, at) => target.dispatchEvent(
            new PointerEvent(type, { ...at, bubbles: true, pointerType: 'touch', isPrimary: true }));
        path.forEach((at, index) => send(index ? 'pointermove' : 'pointerdown', at));
        await new Promise(done => setTimeout(done, rest));
        send('pointerup', path.at(-1));",
        &[json!(path), json!(REST.as_millis() as u64)],
    );
}

#[test]
fn a_long_press_opens_it_and_lifting_the_finger_chooses_nothing() {
    let page = areas();
    let point = page.center("#text");
    touch_and_rest(&page, &[point]);
    expect_menu_at(&page, "Outer", point);
    page.step(Key::Escape, "#outer");

    // Now an item comes to lie under the finger.
    page.style(".yc-menu { translate: -30px -20px }");
    touch_and_rest(&page, &[point]);
    page.paint();
    page.expect_open_menus(1);
    page.expect_log(&[]);
    page.tap("[role=menuitem]:last-child");
    page.expect_log(&["move outer"]);
}

#[test]
fn a_scroll_is_no_long_press() {
    let page = areas();
    touch_and_rest(&page, &[400, 380, 340, 300].map(|y| Point { x: 400, y }));
    page.expect_open_menus(0);
    page.expect_log(&[]);
}
