//! A reader renders only when its result changes.

use super::*;

#[component]
fn Numbers(ReaderProps { log }: &ReaderProps) -> Html {
    log.push("numbers");
    let numbers = use_all_published::<u32>();
    html! { numbers.len() }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    text: &'static str,
    log: Log,
}

#[component]
fn Row(RowProps { text, log }: &RowProps) -> Html {
    log.push("row");
    html! { <Publish<Crumb> value={Crumb(text)} /> }
}

fn page(texts: &[&'static str], log: &Log) -> Html {
    html! { <>
        <Last {log} /><All {log} /><Numbers {log} />
        <Publish<u32> value={1} />
        <main>for (key, text) in texts.iter().enumerate() { <Row {key} text={*text} {log} /> }</main>
    </> }
}

#[wasm_bindgen_test]
async fn one_change_renders_its_own_row_and_the_readers_whose_result_changed() {
    let log = Log::default();
    let mut app = App::mount(page(&["a", "b", "c"], &log)).await;
    log.take();
    app.render(page(&["x", "b", "c"], &log)).await;
    assert_eq!(log.take(), ["row", "all xbc"]);
    // The last value comes from another publisher now, but is equal.
    app.render(page(&["x", "b", "c", "c"], &log)).await;
    assert_eq!(log.take(), ["row", "all xbcc"]);
}

#[wasm_bindgen_test]
async fn changing_every_value_renders_each_reader_once() {
    let log = Log::default();
    let mut app = App::mount(page(&["a"; 50], &log)).await;
    log.take();
    app.render(page(&["b"; 50], &log)).await;
    let mut readers: Vec<_> = log.take().into_iter().filter(|entry| entry != "row").collect();
    readers.sort();
    assert_eq!(readers, [format!("all {}", "b".repeat(50)), "last b".into()]);
}

#[wasm_bindgen_test]
async fn a_reader_goes_from_one_pages_value_straight_to_the_next() {
    let log = Log::default();
    let tree = |text: &'static str| {
        html! { <><Last log={&log} /><div><p key={text}><Row {text} log={Log::default()} /></p></div></> }
    };
    let mut app = App::mount(tree("one")).await;
    assert_eq!(log.take(), ["last none", "last one"]);
    app.render(tree("two")).await;
    assert_eq!(log.take(), ["last two"]);
}
