//! Menus and bars in the markup and CSS that apps have around them.

use e2e::{json, Button, Key};

use crate::action_dialogs::CONFIRM;
use crate::changing_page::{for_each_case, pairs};
use crate::late_errors::expect_notices;
use crate::page::Page;
use crate::tasks::{fail, succeed};

const RENDERERS: [&str; 3] = ["ours", "wrapped", "disabling"];

fn choose(page: &Page, container: &str, item: &str) {
    page.hover(container);
    page.click(&format!("{container} [aria-haspopup=menu]"));
    page.click(&format!("{container} [role=menu] {item}"));
}

#[test]
fn a_question_and_an_error_are_seen_wherever_a_menu_can_be() {
    for_each_case(
        "containers",
        &["#summary", "#slotted", "#hovered", "#hovered-bar"],
        |page, container| {
            page.eval("void ($('#slotted').attachShadow({ mode: 'open' }).innerHTML = '<slot name=actions></slot>')");
            // The popup follows its trigger into the slot.
            page.eval("void new MutationObserver(() => $('#slotted > [popover]')?.setAttribute('slot', 'actions'))
            .observe($('#slotted'), { childList: true })");
            choose(page, container, ".ask");
            page.click_seen(CONFIRM);
            page.expect_log(&["ask"]);
            page.expect_focus(&format!("{container} [aria-haspopup=menu]"));
            page.wait_until("!$('[data-active]')");

            page.press(&[Key::Shift]);
            choose(page, container, ".send");
            page.eval("document.activeElement.blur()");
            page.move_pointer(&[e2e::Point { x: 700, y: 20 }]);
            fail(page, "send", "Offline");
            expect_notices(page, &["Send", "Offline"]);
            page.expect_seen(".yc-menu-notice");
            assert_eq!(page.eval("$('#summary').open"), false);
        },
    );
}

#[test]
fn a_dialog_without_a_button_gets_one_and_every_way_of_closing_calls_onclose_once() {
    let page = Page::open("containers");
    let expect_closed = || {
        page.wait_until("!$('dialog')");
        page.paint();
        page.expect_log(&["close"]);
        page.press(&[Key::Shift]);
    };
    choose(&page, "#summary", ".history");
    page.expect_shown(":modal button", &["Close"]);
    page.audit();
    page.picture("close-button");
    page.tap(":modal button");
    expect_closed();

    for way in ["button", "escape", "subject"] {
        choose(&page, "#summary", ".about");
        page.expect_shown(":modal button", &["Done"]);
        match way {
            "button" => page.click(".done"),
            "escape" => page.press(&[Key::Escape]),
            _ => page.command("next"),
        }
        expect_closed();
    }
    page.assert_clean_console();
}

#[test]
fn a_right_click_opens_the_menu_of_the_record_under_the_pointer_or_none() {
    let page = Page::open("records");
    // No driver can close the browser's own menu.
    page.eval("addEventListener('contextmenu', event => event.preventDefault())");
    let cases: [(&str, &[&str]); 18] = [
        (".footed b", &[]),
        (".locked b", &[]),
        (".tools b", &["tools"]),
        (".responsive b", &["narrow"]),
        (".tree b", &["parent"]),
        (".tree i", &["child"]),
        (".tree u", &[]),
        (".thread i", &["mine"]),
        (".thread u", &[]),
        ("tbody tr:last-child td", &["order 2"]),
        ("tbody tr:first-child [aria-label=status]", &["order 1"]),
        (".cards u", &["b"]),
        (".cards i", &["a"]),
        (".cards b", &[]),
        (".post b", &["post"]),
        (".post i", &["comment"]),
        (".orders i", &["order 3"]),
        (".orders u", &[]),
    ];
    for (target, items) in cases {
        eprintln!("{target}");
        page.eval("getSelection().removeAllRanges()");
        page.click_with(Button::Right, target);
        page.paint();
        page.expect_shown("[role=menuitem]", items);
        page.press(&[Key::Escape]);
        page.expect_open_menus(0);
    }
}

#[test]
fn a_rows_button_takes_quick_clicks_and_the_row_that_moves_under_them_takes_none() {
    for buttons in RENDERERS {
        let page = Page::open(&format!("buttons&buttons={buttons}"));
        page.double_click("#row1 .add");
        page.click("#row1 .add");
        page.expect_log(&["add 1"; 3]);
        page.double_click("#row1 .archive");
        page.paint();
        page.expect_log(&["archive 1"]);
    }
}

#[test]
fn the_apps_css_can_hide_a_bar_or_the_button_that_tab_would_reach() {
    for (build, buttons) in pairs(&["styled", "unstyled"], &["ours", "wrapped"]) {
        eprintln!("{build} {buttons}");
        let page = Page::start(e2e::Engine::from_env());
        page.load(build, &format!("buttons&buttons={buttons}"));
        page.wait_for("#tooltips[data-fitted]");
        page.change("hidden");
        page.wait_until("!$('#tooltips').checkVisibility()");
        page.change("hidden");
        page.wait_until("$('#tooltips').checkVisibility()");
        page.set_viewport(550, 600);
        page.wait_until("!$('#tooltips').checkVisibility()");
        page.focus("#before");
        page.step(Key::Tab, ".second");
        page.step(Key::Left, ".second");
        page.step(Key::Tab, "#row1 .archive");
        page.assert_clean_console();
    }
}

#[test]
fn a_trigger_that_its_own_item_disables_gets_the_focus_back_unless_the_user_has_gone_on() {
    for buttons in RENDERERS {
        eprintln!("{buttons}");
        let page = Page::open(&format!("buttons&buttons={buttons}"));
        let save = || {
            page.step(Key::Down, ".save");
            page.press(&[Key::Enter]);
            page.expect_log(&["start save"]);
            page.wait_for("#saving:disabled");
            page.paint();
        };
        page.focus("#saving");
        save();
        succeed(&page, "save");
        page.expect_focus("#saving:enabled");

        // The dialog closes while the trigger is still disabled.
        page.step(Key::Up, ".publish");
        page.step(Key::Enter, ":modal *");
        page.press(&[Key::Tab, Key::Enter]);
        page.expect_log(&["start save"]);
        page.change("locked");
        succeed(&page, "save");
        page.wait_until("!$('dialog')");
        page.change("locked");
        page.expect_focus("#saving:enabled");
        // The button before it, which logs that, may have had the focus meanwhile.
        page.eval("log.length = 0");

        save();
        page.click("#before");
        page.focus("#before");
        succeed(&page, "save");
        page.wait_for("#saving:enabled");
        page.paint();
        page.expect_focus("#before");
    }
}

#[test]
fn listeners_of_events_that_do_not_bubble_are_called_for_an_apps_own_button() {
    for buttons in RENDERERS {
        let page = Page::open(&format!("buttons&buttons={buttons}"));
        page.hover("#before");
        page.focus("#saving");
        page.press_with(Key::Shift, Key::Tab);
        page.step(Key::Tab, "#saving");
        page.hover(".tooltip");
        page.expect_log(&["focus", "blur", "enter"]);
    }
}

#[test]
fn the_manuals_joined_and_split_buttons_are_round_only_at_their_ends() {
    let corners = |within: &str| {
        format!(
            "[...document.querySelectorAll('{within} button')].filter(it => it.checkVisibility())
                .map(it => getComputedStyle(it))
                .map(it => [it.borderTopLeftRadius, it.borderTopRightRadius].map(it => it === '0px' ? '|' : 'o').join(''))"
        )
    };
    for buttons in ["ours", "plain", "wrapped"] {
        let page = Page::open(&format!("recipes&buttons={buttons}"));
        page.wait_for("#split[data-fitted]");
        page.picture(&format!("joined-{buttons}"));
        page.click(".ask");
        page.wait_for(":modal");
        assert_eq!(page.eval(&corners("#joined")), json!(["o|", "||", "|o"]), "{buttons}");
        assert_eq!(page.eval(&corners(":modal")), json!(["oo", "oo"]), "{buttons}");
        page.press(&[Key::Escape]);
        page.click("#split .yc-menu-more");
        page.expect_open_menus(1);
        assert_eq!(page.eval(&corners("#split")), json!(["o|", "|o"]), "{buttons}");
    }
}

#[test]
fn the_manuals_backdrop_keeps_a_dismissing_click_or_tap_from_the_page() {
    let page = Page::open("recipes");
    let switch = page.center("#switch");
    for press in [e2e::Browser::click_at, e2e::Browser::tap_at] {
        page.focus("#split .yc-menu-more");
        page.step(Key::Enter, "[role=menuitem]");
        page.paint();
        press(&page, switch);
        page.expect_open_menus(0);
        page.wait_until("getComputedStyle(document.body, '::after').visibility === 'hidden'");
        assert_eq!(page.eval("$('#switch').checked"), false);
    }
    page.click("#switch");
    page.wait_for("#switch:checked");
}
