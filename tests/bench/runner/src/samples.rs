//! One measurement of each kind of work, on a page that has just been loaded.

use e2e::{json, Value};

use crate::page::Page;

/// A variant of the page, how much of it, and how often the work is repeated to fill the clock.
#[derive(Clone, Copy)]
pub struct Side {
    pub variant: &'static str,
    pub size: u32,
    pub repeats: u32,
}

#[derive(Default)]
pub struct Sample {
    pub time: f64,
    pub script_time: f64,
    pub memory: f64,
    pub renders: f64,
    pub layouts: f64,
    /// What the page showed, which must not depend on the variant.
    pub text: Value,
}

fn timed(page: &Page, function: &str, arguments: Value, repeats: u32) -> Sample {
    let before = page.counters().layout_time;
    let time = page.number(function, arguments);
    let layout = (page.counters().layout_time - before) / f64::from(repeats);
    Sample { time, script_time: time - layout, ..Sample::default() }
}

/// Gets the code compiled, and leaves the wasm memory small.
fn warm_up_mount(page: &Page, side: Side) {
    page.call("mount", json!([side.variant, side.size.min(100), side.repeats.max(5)]));
    page.call("clear", json!([]));
}

fn timed_mount(page: &Page, side: Side) -> Sample {
    timed(page, "mount", json!([side.variant, side.size, side.repeats]), side.repeats)
}

pub fn mount(page: &Page, side: Side) -> Sample {
    warm_up_mount(page, side);
    page.rest();
    let sample = timed_mount(page, side);
    Sample { text: page.text(), ..sample }
}

/// Collecting the garbage of a large page takes seconds, so only rows that show memory use this.
pub fn mount_and_weigh(page: &Page, side: Side) -> Sample {
    warm_up_mount(page, side);
    let before = page.memory();
    let sample = timed_mount(page, side);
    Sample { memory: page.memory() - before, text: page.text(), ..sample }
}

pub fn update(page: &Page, Side { variant, size, repeats }: Side) -> Sample {
    page.call("update", json!([variant, size, repeats]));
    page.call("show", json!([variant, size, 0]));
    page.rest();
    let sample = timed(page, "update", json!([variant, size, repeats]), repeats);
    let renders = page.number("renders", json!([])) / f64::from(repeats);
    Sample { renders, text: page.text(), ..sample }
}

/// Also proves that the last handler is the one that a menu then calls.
pub fn change_handlers(page: &Page, side: Side) -> Sample {
    let sample = update(page, side);
    page.call("click", json!(["button", 1]));
    page.call("click", json!(["[role=menuitem]", 1]));
    assert_eq!(page.call("handled", json!([])), side.repeats, "{}", side.variant);
    sample
}

pub fn open_menu(page: &Page, side: Side) -> Sample {
    page.call("show", json!([side.variant, side.size, 0]));
    page.call("open_and_close", json!([side.repeats]));
    page.rest();
    timed(page, "open_and_close", json!([side.repeats]), side.repeats)
}

/// Here `size` is the number of navigations, between pages of 200 nodes.
pub fn click_header(page: &Page, side: Side) -> Sample {
    page.call("show", json!([side.variant, 100, 0]));
    page.call("update", json!([side.variant, 100, side.size]));
    let click = || page.number("click", json!(["header button", side.repeats]));
    click();
    page.rest();
    let time = click();
    assert_eq!(page.call("handled", json!([])), side.size);
    Sample { time, ..Sample::default() }
}
