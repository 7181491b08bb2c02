use gloo::utils::document;
use js_sys::{eval, Function};
use tests::Slow;
use wasm_bindgen::JsValue;

use super::*;

const OWN: &str = "<title>Own</title>";

fn title(text: &'static str) -> Html {
    html! { <PageTitle {text} /> }
}

#[wasm_bindgen_test]
async fn the_last_title_wins_and_each_earlier_one_returns_down_to_the_documents_own() {
    for (own, restored) in [(OWN, &["Own"][..]), ("", &[])] {
        head::reset(own).await;
        let mut app = App::mount(site(html! { <>{ title("One") }{ title("Two") }</> })).await;
        assert_eq!(head::titles(), ["Two"]);
        for (page, expected) in [
            (html! { <><PageTitle text="One" order={1} />{ title("Two") }</> }, "One"),
            (html! { <OutletGate open=false>{ title("Gated") }</OutletGate> }, "Layout"),
            (html! { <OutletScope>{ title("Scoped") }</OutletScope> }, "Layout"),
            (html! { <HeadContent><title>{ "Tag" }</title></HeadContent> }, "Tag"),
            (html! {}, "Layout"),
        ] {
            app.render(site(page)).await;
            assert_eq!(head::titles(), [expected]);
        }
        app.render(html! {}).await;
        assert_eq!(head::titles(), restored);
    }
}

#[wasm_bindgen_test]
async fn an_empty_title_counts_and_text_stays_text() {
    head::reset(OWN).await;
    let mut app = App::mount(site(html! {})).await;
    for text in ["", "</title><b>R&amp;D & co", ""] {
        app.render(site(title(text))).await;
        assert_eq!(head::titles(), [text]);
        assert!(head::all("b").is_empty());
    }
}

#[wasm_bindgen_test]
async fn a_suspended_page_has_no_title_and_leaves_none_behind() {
    head::reset(OWN).await;
    let page = |gate: &Gate| site(html! { <Suspense>{ title("Page") }{ gate.view() }</Suspense> });
    let (first, second) = (Gate::closed(), Gate::closed());
    let mut app = App::mount(page(&first)).await;
    assert_eq!(head::titles(), ["Layout"]);
    first.open();
    settle().await;
    assert_eq!(head::titles(), ["Page"]);
    app.render(page(&second)).await;
    assert_eq!(head::titles(), ["Layout"]);
    app.render(site(html! {})).await;
    second.open();
    settle().await;
    assert_eq!(head::titles(), ["Layout"]);
}

#[derive(PartialEq, Properties)]
struct PageProps {
    name: &'static str,
    #[prop_or_default]
    log: Log,
}

/// Its content mounts before its title does.
#[component]
fn Page(PageProps { name, log }: &PageProps) -> Html {
    let log = log.clone();
    use_effect_with(*name, move |_| log.push(document().title()));
    html! { <><HeaderContent>{ *name }</HeaderContent><Slow /><div>{ title(name) }</div></> }
}

#[derive(PartialEq, Properties)]
struct RouteProps {
    name: &'static str,
}

/// Shows its page while the context names it, as one of several `Switch`es does.
#[component]
fn Route(&RouteProps { name }: &RouteProps) -> Html {
    let current = use_context::<&str>();
    html! { <div>if current == Some(name) { <Page {name} /> }</div> }
}

/// Gives a function that stops recording, and returns every title that was set, however briefly.
const RECORD_TITLES: &str = "(() => {
    const titles = [];
    const record = changes => changes.forEach(it => it.addedNodes.forEach(text => titles.push(text.data)));
    const observer = new MutationObserver(record);
    observer.observe(document.querySelector('title'), { childList: true });
    return () => {
        record(observer.takeRecords());
        observer.disconnect();
        return titles.join(' ');
    };
})()";

#[wasm_bindgen_test]
async fn the_title_goes_from_one_page_straight_to_the_next() {
    let replaced: fn(&'static str) -> Html = |name| html! { <div><Page key={name} {name} /></div> };
    let side_by_side: fn(&'static str) -> Html = |context: &'static str| {
        html! {
            <ContextProvider<&'static str> {context}><Route name="One" /><Route name="Two" /></ContextProvider<&'static str>>
        }
    };
    for page in [replaced, side_by_side] {
        head::reset(OWN).await;
        let tree = |name| site(html! { <><HeaderOutlet />{ page(name) }</> });
        let mut app = App::mount(tree("One")).await;
        let stop = Function::from(eval(RECORD_TITLES).unwrap());
        for name in ["Two", "One"] {
            app.start_render(tree(name));
            while document().title() != name {
                next_frame().await;
            }
            settle().await;
        }
        assert_eq!(stop.call0(&JsValue::NULL).unwrap(), "Two One");
    }
}

#[wasm_bindgen_test]
async fn the_pages_effects_see_its_title() {
    head::reset(OWN).await;
    let log = Log::default();
    let mut app = App::mount(site(html! { <Page name="One" log={&log} /> })).await;
    app.render(site(html! { <Page name="Two" log={&log} /> })).await;
    assert_eq!(log.take(), ["One", "Two"]);
}
