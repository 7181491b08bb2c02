//! A reader and a publisher that render each other.

use tests::next_frame;

use super::*;

#[derive(Clone, PartialEq)]
struct Search(Callback<()>);

#[derive(PartialEq, Properties)]
struct PageProps {
    log: Log,
    /// A new one in each render of the layout.
    onsave: Callback<()>,
}

#[component]
fn Page(PageProps { log, .. }: &PageProps) -> Html {
    log.push("render");
    html! { <Publish<Search> value={Search(log.callback("search"))} /> }
}

#[component]
fn SearchButton() -> Html {
    let search = use_published::<Search>();
    html! { <button onclick={search.map(|Search(search)| search.reform(|_| ()))} /> }
}

#[component]
fn Layout(ReaderProps { log }: &ReaderProps) -> Html {
    let can_search = use_published::<Search>().is_some();
    html! { <>if can_search { <SearchButton /> }<Page {log} onsave={|()| ()} /></> }
}

/// Waits for two frames in which nothing is logged.
async fn until_quiet(log: &Log) {
    for _ in 0..100 {
        next_frame().await;
        next_frame().await;
        if log.take().is_empty() {
            return;
        }
    }
    panic!("it is still rendering");
}

#[wasm_bindgen_test]
async fn a_value_that_is_never_equal_is_stopped_with_one_message_and_still_works() {
    let (console, log) = (Console::capture(), Log::default());
    let mut app = App::mount(html! {}).await;
    for key in ["first", "second"] {
        app.start_render(html! { <div><Layout {key} log={&log} /></div> });
        until_quiet(&log).await;
        app.click("button").await;
        assert_eq!(log.take(), ["search"]);
    }
    console.assert_one_error(&["loops::Search", "use_callback"]);
}

#[derive(PartialEq, Properties)]
struct CountUpProps {
    to: u32,
}

#[component]
fn CountUp(&CountUpProps { to }: &CountUpProps) -> Html {
    let count = use_state(|| 0);
    let (value, setter) = (*count, count.setter());
    use_effect(move || {
        if value < to {
            setter.set(value + 1);
        }
    });
    html! { <Publish<u32> {value} /> }
}

#[component]
fn Count() -> Html {
    let count = use_published::<u32>().unwrap_or_default();
    html! { <output>{ count }</output> }
}

#[wasm_bindgen_test]
async fn many_changes_in_a_row_are_no_loop_and_the_last_one_arrives() {
    let console = Console::capture();
    for to in [24, 25, 26, 27, 100] {
        let app = App::mount(html! { <><Count /><CountUp {to} /></> }).await;
        while app.text("output") != to.to_string() {
            next_frame().await;
        }
    }
    assert!(console.errors.is_empty());
}

#[wasm_bindgen_test]
async fn a_value_that_is_not_equal_to_itself_does_not_render_its_reader_for_other_changes() {
    #[component]
    fn Float(ReaderProps { log }: &ReaderProps) -> Html {
        let value = use_published::<f64>();
        log.push(format!("{value:?}"));
        html! { <br /> }
    }
    #[component]
    fn NotANumber() -> Html {
        html! { <Publish<f64> value={f64::NAN} /> }
    }
    let log = Log::default();
    let tree =
        |value: f64| html! { <><Float log={&log} /><Publish<f64> {value} /><NotANumber /></> };
    let mut app = App::mount(tree(1.0)).await;
    app.render(tree(2.0)).await;
    assert_eq!(log.take(), ["None", "Some(NaN)"]);
}
