//! The other suites pass when the harness reports nothing, so this one shows that it does report.

use std::time::Duration;

use e2e::{json, Browser, Engine, Key, Site};

fn open() -> (Site, Browser) {
    let site = Site::serve_under("a/b", "tests/e2e/tests/harness/site");
    let browser = Browser::start();
    browser.goto(&site.url(""));
    (site, browser)
}

#[test]
fn input_is_real_and_the_viewport_exact() {
    let (_site, browser) = open();
    browser.set_viewport(browser.phone_width(), 667);
    assert_eq!(browser.eval("[innerWidth, innerHeight]"), json!([browser.phone_width(), 667]));

    browser.eval("document.querySelector('button').focus()");
    browser.press_with(Key::Shift, Key::Tab);
    browser.type_text("Zoë!");
    browser.press(&[Key::Backspace]);
    assert_eq!(browser.eval("document.activeElement.value"), "Zoë");

    browser.click("button");
    browser.tap("button");
    let finger = if browser.engine() == Engine::WebKit { "mouse" } else { "touch" };
    assert_eq!(browser.eval("window.presses"), json!(["mouse", finger]));
}

#[test]
fn console_messages_and_axe_violations_are_reported() {
    let (_site, browser) = open();
    browser.assert_clean_console();
    browser.assert_accessible();

    browser.eval("console.warn('careful')");
    let messages = browser.take_console();
    assert!(messages.len() == 1 && messages[0].contains("careful"), "{messages:?}");

    browser.eval("document.querySelector('button').textContent = ''");
    assert!(browser.axe_violations()[0].starts_with("button-name"));
}

#[test]
fn a_test_gets_nothing_from_the_one_before_it_in_its_browser() {
    let state =
        "[localStorage.length, sessionStorage.length, history.length, innerWidth, window.name]";
    let mut states = Vec::new();
    // With more turns than tests beside this one, two of them are in the same browser.
    for _ in 0..5 {
        let (_site, browser) = open();
        browser.assert_clean_console();
        assert_eq!(browser.tab_count(), 1);
        states.push(browser.eval(state));
        browser.click("button");
        browser.set_viewport(500, 500);
        browser.execute(
            "localStorage.left = sessionStorage.left = window.name = 'behind';
            history.pushState(null, '', '#left');
            console.warn('left behind');",
            &[],
        );
    }
    assert_eq!(states[0][0], 0);
    assert!(states.iter().all(|state| *state == states[0]), "{states:?}");
}

#[test]
#[should_panic(expected = "still gave false")]
fn a_condition_that_never_holds_fails() {
    let (_site, browser) = open();
    browser.wait_until_within(Duration::from_millis(100), "window.presses.length");
}
