//! What the runner can ask for. A function that gives a number gives milliseconds per repeat, with
//! style and layout but no painting.

use gloo::utils::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;
use yew::Html;

use crate::stage::{lay_out, render, settle, variant, Scene, HANDLED, RENDERS};

#[wasm_bindgen]
pub async fn show(name: &str, size: u32, version: u32) {
    render(variant(name, Scene { size, version })).await;
    lay_out();
}

#[wasm_bindgen]
pub async fn clear() {
    render(Html::default()).await;
    lay_out();
}

/// Mounts afresh each time, and leaves the last one on show.
#[wasm_bindgen]
pub async fn mount(name: &str, size: u32, repeats: u32) -> f64 {
    let mut total = 0.0;
    for _ in 0..repeats {
        clear().await;
        total += time(1, async |_| show(name, size, 0).await).await;
    }
    total / f64::from(repeats)
}

/// Shows versions 1 to `repeats`.
#[wasm_bindgen]
pub async fn update(name: &str, size: u32, repeats: u32) -> f64 {
    RENDERS.set(0);
    time(repeats, async |version| show(name, size, version).await).await
}

/// Opens the first menu, and closes it again.
#[wasm_bindgen]
pub async fn open_and_close(repeats: u32) -> f64 {
    let trigger = find("button");
    time(repeats, async |_| {
        for expanded in ["true", "false"] {
            trigger.click();
            settle().await;
            lay_out();
            assert_eq!(trigger.get_attribute("aria-expanded").as_deref(), Some(expanded));
        }
    })
    .await
}

#[wasm_bindgen]
pub async fn click(selector: &str, repeats: u32) -> f64 {
    let element = find(selector);
    let each = time(repeats, async |_| element.click()).await;
    settle().await;
    each
}

/// How many rows or cards have rendered since the last `update` began.
#[wasm_bindgen]
pub fn renders() -> u32 {
    RENDERS.get()
}

/// The version whose handler ran last.
#[wasm_bindgen]
pub fn handled() -> Option<u32> {
    HANDLED.take()
}

fn find(selector: &str) -> HtmlElement {
    document().query_selector(selector).ok().flatten().expect("it is on show").unchecked_into()
}

async fn time(repeats: u32, work: impl AsyncFn(u32)) -> f64 {
    let clock = window().performance().expect("a browser has a clock");
    let start = clock.now();
    for repeat in 1..=repeats {
        work(repeat).await;
    }
    (clock.now() - start) / f64::from(repeats)
}
