//! The work of hydrating a content is in proportion to its fields.

use js_sys::{eval, Function, Reflect};
use tests::Log;
use wasm_bindgen::JsValue;

use super::*;

/// Gives a function that stops counting, and returns how often an attribute was read.
const COUNT_READS: &str = "(() => {
    const original = Element.prototype.getAttribute;
    let reads = 0;
    Element.prototype.getAttribute = function (name) {
        reads += 1;
        return original.call(this, name);
    };
    return () => {
        Element.prototype.getAttribute = original;
        return reads;
    };
})()";

fn value(app: &App, selector: &str) -> Option<String> {
    Reflect::get(&app.find(selector), &"value".into()).unwrap().as_string()
}

/// Hydrates `count` options and `count` inputs, after the user has changed the select and every input.
async fn reads_to_hydrate(count: usize) -> f64 {
    let log = Log::default();
    let tree = html! { <>
        <HeaderOutlet />
        <HeaderContent>
            <select onchange={log.callback("select")}>
                for option in 0..count { <option>{ option }</option> }
            </select>
            for _ in 0..count { <input oninput={log.callback("input")} /> }
        </HeaderContent>
    </> };
    let mut app = App::prerendered(tree.clone()).await;
    Reflect::set(&app.find("select"), &"value".into(), &"7".into()).unwrap();
    for (index, input) in app.all("input").iter().enumerate() {
        Reflect::set(input, &"value".into(), &format!("text {index}").into()).unwrap();
    }

    let stop = Function::from(eval(COUNT_READS).unwrap());
    app.go_live(tree);
    let mut heard = Vec::new();
    while heard.iter().filter(|entry| *entry == "input").count() < count {
        tests::next_frame().await;
        heard.extend(log.take());
    }
    let reads = stop.call0(&JsValue::NULL).unwrap().as_f64().unwrap();

    assert_eq!(heard[0], "select");
    assert_eq!(value(&app, "select").unwrap(), "7");
    assert_eq!(value(&app, "input:last-of-type").unwrap(), format!("text {}", count - 1));
    reads
}

#[wasm_bindgen_test]
async fn ten_times_the_fields_are_restored_with_ten_times_the_reads() {
    let (few, many) = (reads_to_hydrate(20).await, reads_to_hydrate(200).await);
    assert!(few > 0.0 && many <= 12.0 * few, "{few} reads, and then {many}");
}
