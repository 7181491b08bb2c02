//! The keys, the focus and the overflow are the same with an app's buttons as with ours.

use e2e::{json, Engine, Key};

use crate::page::Page;
use crate::tasks::{fail, succeed};

const APPS: [&str; 5] = ["plain", "wrapped", "disabling", "swapping", "patternfly"];

/// Runs `test` on the page `name` with each of these kinds of button.
fn with_buttons(kinds: &[&str], name: &str, test: impl Fn(&Page)) {
    let page = Page::start(Engine::from_env());
    for kind in kinds {
        eprintln!("{kind}");
        page.load("styled", &format!("{name}&buttons={kind}"));
        page.style("button.own { color: CanvasText; background: Canvas }");
        test(&page);
        page.assert_clean_console();
    }
}

fn with_ours_and_the_apps(name: &str, test: impl Fn(&Page)) {
    with_buttons(&[&["ours"][..], &APPS].concat(), name, test);
}

/// A disabled button cannot have the focus, so its wrapper may.
#[track_caller]
fn expect_focus_on(page: &Page, button: &str) {
    page.expect_focus(&format!("{button}, [role=button]:has({button})"));
}

#[track_caller]
fn step(page: &Page, key: Key, button: &str) {
    page.press(&[key]);
    expect_focus_on(page, button);
}

/// A click on a disabled button goes to its wrapper, which the harness would take for a cover.
fn click_middle(page: &Page, selector: &str) {
    let rect = page.eval(&format!("$({}).getBoundingClientRect().toJSON()", json!(selector)));
    let middle = |start: &str, length: &str| {
        (rect[start].as_f64().unwrap() + rect[length].as_f64().unwrap() / 2.0) as i64
    };
    page.click_at(e2e::Point { x: middle("x", "width"), y: middle("y", "height") });
}

#[test]
fn a_trigger_opens_by_keys_and_clicks_and_gets_the_focus_back() {
    with_ours_and_the_apps("menu", |page| {
        page.focus("#before");
        page.step(Key::Tab, "#trigger[aria-label=Actions][aria-haspopup=menu]");
        for (key, item) in [(Key::Enter, ".open"), (Key::Space, ".open"), (Key::Up, ".delete")] {
            page.step(key, item);
            page.step(Key::Escape, "#trigger[aria-expanded=false]");
        }
        page.click("#trigger");
        page.wait_until("$('#trigger').getAttribute('aria-controls') === $('[role=menu][aria-label=Actions]').id");
        page.audit();
        page.click(".open");
        page.expect_log(&["open"]);
        page.expect_focus("#trigger");
        page.step(Key::Tab, "#after");
    });
}

#[test]
fn a_bar_is_one_tab_stop_that_acts_submits_and_overflows() {
    with_ours_and_the_apps("bar", |page| {
        page.focus("#before");
        page.step(Key::Tab, "[role=toolbar] button");
        step(page, Key::Right, ".send[aria-disabled=true]");
        page.expect_shown(".yc-menu-reason", &["Only a draft can be sent"]);
        page.audit();
        page.press(&[Key::Enter]);
        step(page, Key::Tab, "#title");
        page.type_text("x");
        page.press_with(Key::Shift, Key::Tab);
        expect_focus_on(page, ".send");
        step(page, Key::Right, ".save");
        page.press(&[Key::Enter]);
        step(page, Key::Right, "#pin[aria-pressed=false]");
        step(page, Key::Space, "#pin[aria-pressed=true]");
        step(page, Key::Right, ".share");
        step(page, Key::Down, ".mail");
        step(page, Key::Enter, ".share");
        page.expect_log(&["submit", "mail 7"]);

        step(page, Key::End, ".delete");
        page.eval("$('main').style.width = '270px'");
        page.expect_focus(".yc-menu-more[aria-label=More]");
        page.wait_until("$('[role=toolbar]').offsetHeight < 45");
        page.step(Key::Up, "[role=menu] .delete");
        page.audit();
        page.step(Key::Enter, ":modal button");
        page.press(&[Key::Tab, Key::Enter]);
        page.expect_focus(".yc-menu-more");
        page.expect_log(&["delete 7"]);
        page.eval("$('main').style.width = ''");
        page.expect_focus(".delete");
    });
}

#[test]
fn a_busy_button_keeps_the_focus_and_gets_it_back() {
    with_ours_and_the_apps("invoice-tasks", |page| {
        page.focus("#bar .send");
        step(page, Key::Enter, ".send[aria-busy=true]");
        page.press(&[Key::Enter]);
        page.audit();
        step(page, Key::Right, ".quick");
        step(page, Key::Left, ".send");
        succeed(page, "send 7");
        page.expect_focus(".send:not([aria-busy])");
        page.expect_log(&["start send 7"]);

        page.click("#trigger");
        page.click("[role=menu] .delete");
        page.expect_focus(":modal button");
        page.press(&[Key::Tab]);
        step(page, Key::Space, ":modal [aria-busy=true]");
        fail(page, "delete 7", "Refused");
        page.expect_focus(":modal button[data-primary]:not([aria-busy])");
        page.audit();
        step(page, Key::Enter, ":modal [aria-busy=true]");
        step(page, Key::Escape, "#trigger[aria-busy=true]");
        click_middle(page, "#trigger");
        page.expect_open_menus(1);
        step(page, Key::Escape, "#trigger");
        succeed(page, "delete 7");
        page.expect_focus("#trigger:not([aria-busy])");
        page.expect_log(&[
            "action delete 7",
            "start delete 7",
            "action delete 7",
            "start delete 7",
        ]);
    });
}

#[test]
fn a_removed_row_hands_the_focus_to_the_next_rows_button() {
    for name in ["row-menus", "row-bars"] {
        with_buttons(&APPS, name, |page| {
            page.click("#row2 button[aria-haspopup=menu]");
            page.click("[role=menu] .delete");
            page.double_click(":modal [data-primary]");
            page.expect_focus("#row3 button");
            page.expect_log(&["delete 2"]);
        });
    }
}

#[test]
fn the_apps_look_stays_and_the_librarys_attributes_survive_its_renders() {
    with_buttons(&["wrapped"], "bar", |page| {
        assert_eq!(page.eval("$('.yc-menu-button, .yc-menu-trigger')"), json!(null));
        page.hover("#pin");
        page.wait_for("#pin.own.hovered.pin[type=button][tabindex='-1']");
    });
    with_buttons(&["disabling"], "invoice-tasks", |page| {
        page.click("#bar .delete");
        page.wait_for(":modal");
        let purposes = "[...document.querySelectorAll('.own')]
            .map(it => it.dataset.purpose + ('danger' in it.dataset ? '!' : '')).join(' ')";
        assert_eq!(
            page.eval(purposes),
            "Action Action Trigger Action! Trigger Trigger Cancel Confirm!"
        );
    });
}
