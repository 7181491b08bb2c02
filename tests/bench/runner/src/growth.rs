//! Measurements of work that goes on in later frames, such as fitting a bar. The page's own clock
//! would count the waits for those frames, so these read Chromium's counters.

use e2e::json;

use crate::page::Page;
use crate::samples::{Sample, Side};

/// Runs a script, and counts the main thread's work until the page has been painted.
fn counted(page: &Page, script: &str) -> Sample {
    page.paint();
    let before = page.counters();
    page.run(script);
    page.paint();
    let after = page.counters();
    Sample {
        time: after.busy_time - before.busy_time,
        layouts: after.layouts - before.layouts,
        ..Sample::default()
    }
}

fn show(variant: &str, size: u32, version: u32) -> String {
    format!("await bench.show('{variant}', {size}, {version})")
}

/// Shows a small copy first, which gets the code compiled.
fn warm_up(page: &Page, variant: &str) {
    page.run(&show(variant, 10, 0));
    page.paint();
    page.call("clear", json!([]));
}

pub fn mount_bars(page: &Page, Side { variant, size, .. }: Side) -> Sample {
    warm_up(page, variant);
    let sample = counted(page, &show(variant, size, 0));
    assert_eq!(page.count_shown(".yc-menu-more"), size, "every bar overflows");
    sample
}

/// From room for all items to room for a few, and back.
pub fn resize_bar(page: &Page, Side { variant, size, .. }: Side) -> Sample {
    let resize = |width: u32| {
        let sample = counted(page, &format!("app.style.width = '{width}px'"));
        (sample, page.count_shown(".yc-menu-button"))
    };
    let wide = size * 120;
    warm_up(page, variant);
    resize(wide);
    page.run(&show(variant, size, 0));
    let [(narrowing, few), (widening, all)] = [400, wide].map(resize);
    assert!(few < 10 && all == size, "{few} and then {all} of {size} items were buttons");
    Sample {
        time: narrowing.time + widening.time,
        layouts: narrowing.layouts + widening.layouts,
        ..Sample::default()
    }
}

pub fn reverse_contents(page: &Page, Side { variant, size, .. }: Side) -> Sample {
    warm_up(page, variant);
    page.run(&show(variant, size, 0));
    let sample = counted(page, &show(variant, size, 1));
    let first = page.run("return document.querySelector('header button').textContent");
    assert_eq!(first, (size - 1).to_string());
    sample
}

/// The server's controls go when the live ones are there.
const HYDRATE: &str = "
    const prerendered = document.querySelector('header :is(input, select)');
    hydrate();
    while (prerendered.isConnected) await new Promise(requestAnimationFrame);";

pub fn hydrate(page: &Page, Side { variant, size, .. }: Side) -> Sample {
    page.load("hydration/index.html");
    page.run(&format!("window.hydrate = await bench.prerender('{variant}', {size})"));
    let sample = counted(page, HYDRATE);
    let controls = page.run("return document.querySelectorAll('header :is(input, option)').length");
    assert_eq!(controls, size);
    Sample { text: page.text(), ..sample }
}

pub fn type_unmatched_letter(page: &Page, Side { variant, size, .. }: Side) -> Sample {
    let open_and_type = |size: u32, letter: char| {
        page.call("clear", json!([]));
        page.run(&show(variant, size, 0));
        page.call("click", json!(["button", 1]));
        let key = format!("new KeyboardEvent('keydown', {{ key: '{letter}', bubbles: true }})");
        let sample = counted(page, &format!("document.activeElement.dispatchEvent({key})"));
        (sample, page.run("return document.activeElement.textContent"))
    };
    assert_eq!(open_and_type(10, 'l').1, "Last", "the letters reach the menu");
    let (sample, focused) = open_and_type(size, 'z');
    assert_eq!(focused, "Item 1");
    sample
}
