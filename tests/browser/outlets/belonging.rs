//! Content belongs to its page.

use tests::{Log, Probe};
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::HtmlElement;

use super::*;

#[component]
fn ShowNumber() -> Html {
    let number = use_context::<u32>().unwrap();
    html! { number }
}

#[wasm_bindgen_test]
async fn content_reads_the_pages_contexts_and_their_updates() {
    let tree = |context: u32| {
        html! { <>
            <ContextProvider<u32> context={0}>{ outlet("bar") }</ContextProvider<u32>>
            <ContextProvider<u32> {context}>
                <HeaderContent><ShowNumber /></HeaderContent>
            </ContextProvider<u32>>
        </> }
    };
    let mut app = App::mount(tree(1)).await;
    assert_eq!(app.text(".bar"), "1");
    app.render(tree(2)).await;
    assert_eq!(app.text(".bar"), "2");
}

#[wasm_bindgen_test]
async fn events_bubble_to_the_page_once() {
    for inline in [false, true] {
        let log = Log::default();
        let app = App::mount(html! { <>
            <header onclick={log.callback("header")}>{ outlet("bar") }</header>
            <main onclick={log.callback("page")}>
                <HeaderContent {inline}><button onclick={log.callback("button")} /></HeaderContent>
            </main>
        </> })
        .await;
        app.click("button").await;
        assert_eq!(log.take(), ["button", "page"]);
    }
}

#[derive(PartialEq, Properties)]
struct LogProps {
    log: Log,
}

#[component]
fn Layout(LogProps { log }: &LogProps) -> Html {
    log.push("layout");
    outlet("bar")
}

#[component]
fn Watching(LogProps { log }: &LogProps) -> Html {
    log.push("watching");
    let header = use_outlet::<Header>();
    html! { <HeaderContent>{ header.is_mounted() }</HeaderContent> }
}

#[wasm_bindgen_test]
async fn a_change_in_one_content_renders_nothing_else() {
    let log = Log::default();
    let tree = |text: Option<&'static str>| {
        html! { <>
            <Layout log={&log} />
            <Watching log={&log} />
            <HeaderContent><Probe log={&log} name="still" /></HeaderContent>
            if let Some(text) = text {
                <HeaderContent><Probe log={&log} name="changing">{ text }</Probe></HeaderContent>
            }
        </> }
    };
    let mut app = App::mount(tree(Some("one"))).await;
    log.take();
    app.render(tree(Some("two"))).await;
    assert_eq!(log.take(), ["changing"]);
    app.render(tree(None)).await;
    assert!(log.is_empty());
    assert_eq!(app.text(".bar"), "true");
}

#[component]
fn SearchPage() -> Html {
    let input = use_node_ref();
    use_effect_with(input.clone(), |input| input.cast::<HtmlElement>().unwrap().focus().unwrap());
    html! { <HeaderContent><input ref={input} /></HeaderContent> }
}

#[wasm_bindgen_test]
async fn the_pages_first_effect_finds_its_content_in_the_document() {
    let app = App::mount(html! { <><SearchPage />{ outlet("bar") }</> }).await;
    assert!(app.has_focus(".bar input"));
}
