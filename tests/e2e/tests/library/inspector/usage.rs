//! The panel itself, and what it must leave alone.

use e2e::{json, Engine, Key};

use super::panel::Inspected;
use super::questions::LABEL_CHAIN;

const ROWS: &str = "[...inspector.querySelectorAll('.row')].map(textOf)";

#[test]
fn the_panel_follows_the_app() {
    let page = Inspected::open("page");
    page.inspect("Archive");
    page.expect_text(".wins code", "Archive");
    page.command("rename");
    page.expect_text(".wins code", "Shelve");
    page.command("gone");
    page.expect_text(".details", "no longer mounted");
    page.command("gone");
    page.choose("Shelve");
    page.expect_text(".wins code", "Shelve");

    page.command("blank");
    page.expect_text(".row:has(:checked) .warning", "not mounted");
    page.expect_text(".note", "its mount_when function returns false");
    page.command("blank");
    page.choose("Pay");
    page.choose("Shelve");
    page.expect_outline_on("#delete");
    page.assert_clean_console();
}

#[test]
fn pointing_outlines_the_element_and_a_disabled_one_can_be_picked() {
    let page = Inspected::open("page");
    page.click_button("Inspect");
    page.move_pointer(&[page.middle_of(".row", "Send")]);
    page.expect_outline_on("#send");
    page.move_pointer(&[page.middle_of("h2", "")]);
    page.wait_until("!part('.outline')");

    let pay = page.center("#pay");
    page.click_button("Pick");
    page.wait_until("part('.overlay')");
    page.move_pointer(&[pay]);
    page.expect_outline_on("#pay");
    page.click_at(pay);
    page.expect_chain("disabled", &["Provider in InvoicePage: true, wins"]);
}

#[test]
fn values_are_text_and_a_long_one_is_cut() {
    let page = Inspected::open("page");
    page.inspect("Send");
    page.expect_chain("permission", &["Root in Card: Permission (not Debug), wins"]);
    page.expect_text("code", "<img src=x onerror=alert(1)>");
    assert_eq!(page.eval("[!!part('img'), !!part('code', 'the end')]"), json!([false, false]));
    page.click_button("Show all");
    page.expect_text("code", "the end");
    page.choose("Pay");
    page.expect_chain("attrs", &[r#"Root in Card: attrs! { data-amount="12" }, wins"#]);
}

#[test]
fn inspecting_renders_nothing_of_the_app_and_lists_nothing_of_its_own() {
    let page = Inspected::open("page");
    assert_eq!(page.eval("log.splice(0).filter((it) => it === 'render delete').length"), 1);
    let markup = page.eval("$('main').innerHTML");
    page.pick("#delete");
    page.expect_chain("label", &LABEL_CHAIN);
    let rows = page.eval(ROWS).as_array().unwrap().len();
    for index in 0..rows {
        let row = format!(".row:nth-of-type({})", index + 1);
        page.click_at(page.middle_of(&row, ""));
        page.wait_until(&format!("part('{row} :checked')"));
    }
    let files = "[...new Set([...inspector.querySelectorAll('.row .origin')].map((it) => it.title.split(':')[0]))].sort()";
    assert_eq!(
        page.eval(files),
        json!(["header.rs", "invoices.rs", "rows.rs"]
            .map(|file| format!("tests/fixture/src/bin/inspector/{file}")))
    );
    page.click_button("Close");
    page.expect_text("button", "Inspect");
    // To show a row's items, the panel calls `render` once for the row that is picked.
    assert_eq!(
        page.eval("log.splice(0).sort()"),
        json!(["items of 1", "items of 2", "items of 3"])
    );
    assert_eq!(page.eval("$('main').innerHTML"), markup);

    // A real change renders what it would without the inspector.
    page.command("rename");
    page.expect_log(&["render InvoicePage", "render delete"]);
}

#[test]
fn ten_thousand_menus_are_listed_in_pages_and_can_be_filtered_and_picked() {
    let page = Inspected::open("many");
    page.wait_until("document.querySelectorAll('#many button').length === 10000");
    page.click_button("Inspect");
    page.expect_text(".row", "Invoice actions");
    page.click_button("Show more (9995 not listed)");
    page.expect_text("button", "Show more (9945 not listed)");
    assert!(page.eval("inspector.querySelectorAll('*').length").as_u64().unwrap() < 1000);

    page.click_at(page.middle_of("[aria-label=Filter]", ""));
    page.type_text("menu 7777");
    page.expect(&format!("{ROWS}.length"), json!(1));
    page.choose("Menu 7777");
    page.expect_chain("children", &["Root in ManyMenus: <Item>Item 7777</Item>, wins"]);
    page.pick("#many li:nth-child(5000) button");
    page.expect_text("h3", "Menu 5000");
}

#[test]
fn it_works_after_hydration_and_under_a_strict_policy() {
    let page = Inspected::open("hydrate");
    for query in ["hydrate", "page&strict"] {
        page.reopen(query);
        page.eval("log.splice(0)");
        page.inspect("Archive");
        page.expect_chain("label", &LABEL_CHAIN);
        page.expect_outline_on("#delete");
        assert_eq!(page.eval("part('.panel').offsetWidth"), 460);
        // The page logs each violation of its policy.
        assert_eq!(page.eval("log"), json!([]));
        page.assert_clean_console();
    }
}

#[test]
fn it_works_by_keyboard() {
    let page = Inspected::open("page");
    let expect_focus = |selector: &str| {
        page.wait_until(&format!("inspector.activeElement.matches({})", json!(selector)));
    };
    page.eval("addEventListener('keydown', (event) => window.lastKey = event.key)");
    page.focus("tr:last-child button");
    page.press(&[Key::Tab, Key::Enter]);
    expect_focus("[aria-label=Filter]");
    page.type_text("button");
    page.expect(&format!("{ROWS}.every((row) => row.startsWith('Button'))"), json!(true));
    assert_eq!(page.eval("lastKey"), "Tab", "the app's shortcuts heard the typing");

    page.press(&[Key::Tab, Key::Space]);
    page.expect_chain("label", &LABEL_CHAIN);
    page.expect_outline_on("#delete");
    page.press(&[Key::Down]);
    page.expect_text("h3", "Pay");
    page.press(&[Key::Tab]);
    expect_focus(".details");
    page.eval("part('.pick').focus()");
    page.press(&[Key::Enter]);
    expect_focus(".launcher .pick");
    page.press(&[Key::Escape]);
    expect_focus(".panel .pick");
    page.press(&[Key::Escape]);
    expect_focus(".launcher :first-child");
    page.press(&[Key::Tab, Key::Enter]);
    page.wait_until("part('.overlay')");
    page.press(&[Key::Escape]);
    page.wait_until("!part('.overlay') && !part('.panel')");
}

#[test]
fn it_moves_to_the_other_side_and_fits_a_phone() {
    let page = Inspected::open("page");
    let panel = "part('.panel').getBoundingClientRect()";
    page.inspect("Archive");
    page.click_button("Move left");
    page.wait_until(&format!("{panel}.left === 8"));
    page.click_button("Move right");
    page.wait_until(&format!("{panel}.left > innerWidth / 2"));

    page.set_viewport(page.phone_width(), 700);
    page.wait_until(&format!("{panel}.left === 8 && {panel}.right <= innerWidth - 8"));
    page.wait_until(&format!("{panel}.top > $('#delete').getBoundingClientRect().bottom"));
    assert_eq!(page.eval("part('.details').scrollWidth <= part('.details').clientWidth"), true);
    page.picture("inspector-phone");
}

#[test]
fn it_keeps_its_look_and_passes_axe_over_any_style_sheet() {
    let page = Inspected::open("page");
    let look = "['backgroundColor', 'color', 'fontSize', 'letterSpacing', 'direction', 'width']
        .map((name) => getComputedStyle(part('.panel'))[name])";
    let mut schemes = vec![("light", "rgb(255, 255, 255)", "rgb(26, 29, 36)")];
    // Only Chromium's driver can change what the user prefers.
    if page.engine() == Engine::Chromium {
        schemes.push(("dark", "rgb(27, 29, 35)", "rgb(233, 235, 240)"));
    }
    for (scheme, background, color) in schemes {
        if page.engine() == Engine::Chromium {
            let features = json!([{ "name": "prefers-color-scheme", "value": scheme }]);
            page.devtools("Emulation.setEmulatedMedia", json!({ "features": features }));
        }
        for (sheet, row) in [("tailwind", "Archive"), ("bootstrap", "Send")] {
            page.reopen(&format!("page&sheet={sheet}"));
            page.inspect(row);
            page.expect_text(".chain", "wins");
            page.audit();
            page.picture(&format!("inspector-{sheet}-{scheme}"));
            page.style(
                "* { font: 40px serif !important; color: red !important; letter-spacing: 4px; direction: rtl }
                body > :not(main) { display: none; transform: scale(2); visibility: hidden }",
            );
            let expected = json!([background, color, "13px", "normal", "ltr", "460px"]);
            assert_eq!(page.eval(look), expected);
        }
    }
}
