use e2e::{json, Key};

use crate::action_dialogs::{CANCEL, CONFIRM};
use crate::page::Page;

const IN_BAR: &str = "[role=toolbar] :is(.yc-menu-button, .yc-menu-more, [role=separator]):not([popover] *, dialog *)";
const IN_MENU: &str = ".top :is([role^=menuitem], [role=separator])";
const MORE: &str = ".yc-menu-more";
const SEND: &str = "SendOnly a draft can be sent";
const ALL: [&str; 10] = ["Print", "", SEND, "Save", "", "Pin", "Share", "Rename", "", "Delete"];

/// Each frame is checked as it is about to be painted, in a later round of observers than the bar's own.
const WATCH_FRAMES: &str = "
    addEventListener('error', (event) => log.push(event.message));
    const ticker = document.body.appendChild(document.createElement('div'));
    const tick = () => { ticker.style.width = ticker.style.width === '1px' ? '2px' : '1px'; requestAnimationFrame(tick); };
    const check = () => {
        const shown = [...document.querySelectorAll('[role=toolbar] button')]
            .filter(it => it.checkVisibility({ visibilityProperty: true })).map(it => it.getBoundingClientRect());
        if (shown.some(it => it.top >= shown[0].bottom || it.right > $('header').getBoundingClientRect().right + 1)) log.push('wrong frame');
        window.frameCount = (window.frameCount ?? 0) + 1;
    };
    const deeper = ticker.appendChild(document.createElement('div'));
    deeper.style.width = '1px';
    new ResizeObserver(() => deeper.style.width = deeper.style.width === '1px' ? '2px' : '1px').observe(ticker);
    new ResizeObserver(check).observe(deeper);
    tick();";

fn bar() -> Page {
    let page = Page::open("bar");
    page.expect_shown(IN_BAR, &ALL);
    page
}

fn set_width(page: &Page, width: u32) {
    page.eval(&format!("$('main').style.width = '{width}px'"));
}

fn narrow(page: &Page) {
    set_width(page, 290);
    page.expect_shown(IN_BAR, &["Print", "", "Save", "More"]);
}

#[test]
fn it_is_one_tab_stop_with_arrows_that_mirror() {
    let page = bar();
    page.focus("#before");
    page.step(Key::Tab, ".yc-menu-button");
    for (direction, forwards, back) in
        [("ltr", Key::Right, Key::Left), ("rtl", Key::Left, Key::Right)]
    {
        page.eval(&format!("document.dir = '{direction}'"));
        for (key, button) in [
            (Key::End, ".delete"),
            (back, ".rename"),
            (Key::Home, "button:first-child"),
            (back, ".delete"),
            (forwards, "button:first-child"),
            (forwards, ".send"),
        ] {
            page.step(key, button);
        }
    }
    page.expect_shown(".yc-menu-reason", &["Only a draft can be sent"]);
    page.audit();
    page.picture("bar-wide");
    page.step(Key::Tab, "#title");
    page.press_with(Key::Shift, Key::Tab);
    page.expect_focus(".send");
}

#[test]
fn its_buttons_act_toggle_submit_and_open_menus() {
    let page = bar();
    page.click(".yc-menu-button");
    page.click(".send");
    page.click(".pin[aria-pressed=false]");
    page.step(Key::Space, ".pin[aria-pressed=false]");
    page.step(Key::Right, ".share");
    page.step(Key::Down, ".mail");
    page.audit();
    page.step(Key::Enter, ".share");
    page.expect_log(&["print 7", "mail 7"]);

    page.click(".save");
    page.expect_focus("#title");
    page.type_text("x");
    page.step(Key::Enter, "#title");
    page.click(".save");
    page.expect_log(&["submit", "submit"]);
    page.command("saving");
    page.click(".save[aria-busy]");
    page.focus("#title");
    page.press(&[Key::Enter]);
    page.command("disabled");
    page.click(".yc-menu-button[aria-disabled]:first-child");
    page.expect_log(&[]);
    page.assert_clean_console();
}

#[test]
fn what_does_not_fit_is_in_the_menu_once_with_its_state() {
    let page = bar();
    page.click(".pin");
    narrow(&page);
    page.click(MORE);
    page.expect_shown(IN_MENU, &[SEND, "", "Pin", "Share", "Rename", "", "Delete"]);
    assert_eq!(page.eval("document.querySelectorAll('#pin').length"), 1);
    page.audit();
    page.picture("bar-narrow");
    page.click("[role=group][aria-label=View] > #pin[aria-checked=true]");
    page.expect_focus(MORE);
    page.click(MORE);
    page.click(".top .share");
    page.click(".mail");
    page.click(MORE);
    page.click(".top .delete");
    page.expect_focus(CANCEL);
    page.click(CONFIRM);
    page.expect_focus(MORE);
    page.expect_log(&["mail 7", "delete 7"]);

    set_width(&page, 780);
    page.expect_shown(IN_BAR, &ALL);
    page.wait_for("#pin[aria-pressed=false]");
    page.assert_clean_console();
}

#[test]
fn max_and_place_move_items_whatever_the_room() {
    let page = bar();
    page.command("tucked");
    page.expect_shown(IN_BAR, &[&ALL[..8], &["More"]].concat());
    page.command("max");
    page.expect_shown(IN_BAR, &["Print", "", "Save", "More"]);
}

#[test]
fn it_fits_again_with_no_wrong_frame_and_no_loop() {
    let page = bar();
    page.execute(WATCH_FRAMES, &[]);
    page.wait_until("frameCount > 0");
    let has_more = |has: bool| {
        page.expect_shown(MORE, if has { &["More"] } else { &[] });
        page.paint();
    };
    page.execute(
        "for (const width of [...Array(50).keys()].map(step => 780 - step * 11).concat(780, 240, 780)) {
            await new Promise(requestAnimationFrame);
            $('main').style.width = `${width}px`;
        }",
        &[],
    );
    has_more(false);
    for has in [true, false] {
        page.command("extra");
        has_more(has);
    }
    for (property, large, usual) in [("fontSize", "26px", ""), ("zoom", "1.6", "")] {
        page.eval("$('main').style.width = ''");
        for (value, has) in [(large, true), (usual, false)] {
            page.eval(&format!("document.documentElement.style.{property} = '{value}'"));
            has_more(has);
        }
    }
    page.set_viewport(500, 600);
    has_more(true);
    assert_eq!(page.eval("log"), json!([]));
    page.assert_clean_console();
}

#[test]
fn the_focus_follows_an_item_to_more_and_back() {
    let page = bar();
    page.focus(".rename");
    narrow(&page);
    page.expect_focus(MORE);
    page.step(Key::Down, ".top .send");
    set_width(&page, 780);
    page.expect_focus(".delete");
    page.expect_open_menus(0);

    page.click(".share");
    page.expect_open_menus(1);
    narrow(&page);
    page.expect_focus(MORE);
    page.expect_open_menus(0);
}

#[test]
fn a_dialog_outlives_its_items_move_to_the_menu() {
    let page = bar();
    page.click(".rename");
    page.expect_focus("#name");
    page.type_text("kept");
    narrow(&page);
    page.press(&[Key::Left]);
    assert_eq!(page.eval("$(':modal #name:focus').value"), "kept");
    page.step(Key::Escape, "[role=toolbar] button");
    page.expect_log(&["form gone"]);
}
