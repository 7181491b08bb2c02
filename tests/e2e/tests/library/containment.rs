//! Using a menu never acts on the card around it.

use e2e::{Button, Engine, Key, Point};

use crate::page::Page;

fn card() -> Page {
    let page = Page::open("controls");
    page.execute(
        "for (const type of ['click', 'dblclick', 'auxclick', 'keydown', 'keyup'])
            $('article').addEventListener(type, () => log.push(`native ${type}`));",
        &[],
    );
    page
}

#[test]
fn the_card_hears_its_own_clicks() {
    let page = card();
    page.click("article > p");
    let yews =
        ["card pointerdown", "card mousedown", "card pointerup", "card mouseup", "card click"];
    page.expect_log(&[&yews[..], &["native click"]].concat());
}

#[test]
fn no_button_or_double_click_reaches_it() {
    let page = card();
    // WebKitGTK's driver lets go of the left button for any other, so a script sends these there.
    let click_with = |button: Button, selector: &str| {
        match page.engine() {
        Engine::WebKit => drop(page.execute(
            "for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'auxclick'])
                $(arguments[0]).dispatchEvent(new PointerEvent(type, { bubbles: true, button: arguments[1] }));",
            &[selector.into(), (button as u8).into()],
        )),
        _ => page.click_with(button, selector),
    }
    };
    page.double_click("#trigger");
    page.expect_open_menus(0);
    click_with(Button::Middle, "#trigger");
    page.click("#trigger");
    click_with(Button::Middle, ".plain");
    click_with(Button::Right, ".plain");
    page.double_click(".off");
    page.double_click(".plain");
    page.expect_open_menus(0);
    page.expect_log(&["plain"]);
}

#[test]
fn no_key_reaches_it_but_a_shortcut() {
    let page = card();
    page.focus("#trigger");
    for last in [Key::Enter, Key::Space, Key::Escape] {
        page.step(Key::Enter, ".plain");
        page.press(&[Key::Delete, Key::F2, Key::Backspace]);
        page.step(last, "#trigger");
    }
    page.expect_log(&["plain", "plain"]);
    page.step(Key::Enter, ".plain");
    page.press_with(Key::Control, 'm');
    page.wait_until("log.includes('card keydown') && log.includes('native keydown')");
}

#[test]
fn a_press_that_is_let_go_on_the_card_is_no_click_on_it() {
    let page = card();
    let outside = Point { x: 600, y: 300 };
    page.drag(&[page.center("#trigger"), outside]);
    page.click("#trigger");
    page.drag(&[page.center(".plain"), outside]);
    assert_eq!(
        page.eval("log.filter(entry => entry.endsWith('click') || entry === 'plain')"),
        e2e::json!([])
    );
}

#[test]
fn a_link_around_the_menu_is_not_followed() {
    let page = Page::open("menu");
    page.execute(
        "const link = Object.assign(document.createElement('a'), { href: '#card' });
        $('#stage').before(link); link.append($('#stage'));",
        &[],
    );
    page.click("#trigger");
    page.click(".yc-menu-label");
    page.double_click(".open");
    page.expect_log(&["open"]);
    assert_eq!(page.eval("location.hash"), "");
}

#[test]
fn native_listeners_inside_a_popup_hear_its_clicks() {
    let page = card();
    page.click("#trigger");
    page.wait_for(".plain");
    page.eval("$('.plain').addEventListener('click', () => log.push('inside'))");
    page.click(".plain");
    page.expect_log(&["plain", "inside"]);
}
