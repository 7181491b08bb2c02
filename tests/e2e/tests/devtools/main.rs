//! What only Chromium's DevTools can tell or emulate, on the pages of `tests/fixture`.

mod memory;
#[allow(dead_code)]
#[path = "../library/page.rs"]
mod page;

use e2e::{json, Browser, Key};
use page::Page;

fn open_for_measuring(name: &str) -> Page {
    let page = Page::in_browser(Browser::start_for_measuring());
    page.load("styled", name);
    page
}

fn trigger(order: u32) -> String {
    format!("button[aria-label='Order {order}']")
}

/// The listeners on the window, the document and every element in it.
fn listeners_in_page(page: &Page) -> usize {
    let count = |expression| {
        let object = page.devtools("Runtime.evaluate", json!({ "expression": expression }));
        let request = json!({ "objectId": object["result"]["objectId"], "depth": -1 });
        let found = page.devtools("DOMDebugger.getEventListeners", request);
        found["listeners"].as_array().unwrap().len()
    };
    count("window") + count("document")
}

#[test]
fn a_thousand_navigations_retain_no_page() {
    let page = open_for_measuring("navigation");
    let (nodes, listeners) = (page.nodes_alive(), listeners_in_page(&page));
    assert!(nodes > 200 && listeners > 0, "the counters see the page");
    page.execute(
        "for (let visit = 1; visit <= 1000; visit++) {
            command(`page ${visit}`);
            while ($('header').textContent !== `page ${visit}`) await new Promise(setTimeout);
        }",
        &[],
    );
    let retained = page.nodes_alive() - nodes;
    println!("{retained} nodes retained");
    assert!(retained <= 3000, "{retained} nodes retained");
    assert_eq!(listeners_in_page(&page), listeners);
    page.click("header button");
    page.expect_log(&["page 1000"]);
}

#[test]
fn closed_menus_add_no_listeners_and_keep_no_nodes() {
    let page = open_for_measuring("table");
    let open_and_close = || {
        page.focus(&trigger(1));
        page.step(Key::Enter, "[role=menuitem]");
        let while_open = listeners_in_page(&page);
        page.step(Key::Escape, &trigger(1));
        page.expect_open_menus(0);
        while_open
    };
    // Yew adds one listener to the app's root for each event type, the first time that it is used.
    let while_open = open_and_close();
    let listeners = listeners_in_page(&page);
    assert!(while_open > listeners);

    page.eval("command(Array.from({ length: 1000 }, (_, index) => index + 1).join(' '))");
    page.wait_for(&trigger(1000));
    open_and_close();
    let nodes = page.nodes_alive();
    for _ in 0..5 {
        open_and_close();
    }
    assert_eq!(listeners_in_page(&page), listeners);
    assert!(page.nodes_alive() <= nodes);
}

#[test]
fn forced_colours_and_reduced_motion_are_honoured() {
    let page = Page::open("menu");
    page.focus("#trigger");
    page.step(Key::Down, ".open");
    page.press(&[Key::Down, Key::Down]);
    page.step(Key::Enter, ".mail");
    page.wait_until("$(':popover-open') && document.getAnimations().length === 0");
    page.hover(".chat");
    page.expect_focus(".chat");
    let animation = "getComputedStyle($('.top')).animationName";
    assert_eq!(page.eval(animation), "yc-menu-open");
    let features = json!([
        { "name": "forced-colors", "value": "active" },
        { "name": "prefers-reduced-motion", "value": "reduce" },
    ]);
    page.devtools("Emulation.setEmulatedMedia", json!({ "features": features }));
    assert_eq!(page.eval(animation), "none");
    assert_eq!(page.eval("getComputedStyle($('.chat')).outlineStyle"), "solid");
    assert_eq!(
        page.eval("getComputedStyle($('.paste')).color === getComputedStyle($('.open')).color"),
        false
    );
}
