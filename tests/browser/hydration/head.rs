//! Hydration adopts the server's head.

use js_sys::eval;
use tests::{head, next_frame, Gate, Slow, States};

use super::*;

const OWN: &str = r#"<meta name="viewport" content="own"><link rel="icon" href="data:,">"#;

fn open_gate() -> Gate {
    let gate = Gate::closed();
    gate.open();
    gate
}

fn site(gate: Option<&Gate>) -> Html {
    html! { <>
        <PageTitle text="Layout" />
        <HeadContent><meta name="description" content="layout" /></HeadContent>
        <Slow />
        if let Some(gate) = gate { <Suspense><main><Page gate={gate.view()} /></main></Suspense> }
    </> }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    gate: Html,
}

#[component]
fn Page(props: &PageProps) -> Html {
    html! { <>
        { props.gate.clone() }
        <PageTitle text="R&D </title>" />
        <HeadContent>
            <meta name="description" content="\"page\" <&>" />
            <link rel="stylesheet" href="data:text/css,main{order:7}" />
            <style>{ "main > p { color: red }" }</style>
            <noscript><meta name="robots" content="none" /></noscript>
        </HeadContent>
        <Counter id="live" />
    </> }
}

#[wasm_bindgen_test]
async fn the_servers_elements_stay_untouched_even_while_the_page_suspends_again() {
    for gate in [open_gate(), Gate::closed()] {
        head::reset(OWN).await;
        let mut app = head::prerendered(site(Some(&open_gate()))).await;
        let (elements, tags) = (head::all("*"), head::tags());
        assert_eq!(head::titles(), ["R&D </title>"]);
        assert_eq!(tags.len(), 6, "{tags:?}");
        while eval("document.querySelector('[rel=stylesheet]').sheet").unwrap().is_null() {
            next_frame().await;
        }
        let sheet = eval("document.querySelector('[rel=stylesheet]').sheet").unwrap();

        let describe = || format!("{:?} {:?}", head::titles(), head::tags());
        let states = States::record(&gloo::utils::head(), describe);
        let before = describe();
        app.go_live(site(Some(&gate)));
        for _ in 0..5 {
            next_frame().await;
        }
        settle().await;
        if !gate.is_open() {
            gate.open();
        }
        settle().await;
        app.click("#live").await;
        assert_eq!(app.text("#live"), "live1");
        assert_eq!(states.take(), [before]);
        assert_eq!(head::all("*"), elements);
        assert_eq!(eval("document.querySelector('[rel=stylesheet]').sheet").unwrap(), sheet);

        app.render(html! {}).await;
        assert_eq!(gloo::utils::head().inner_html(), OWN);
    }
}

#[wasm_bindgen_test]
async fn the_head_of_a_page_that_is_left_before_it_hydrates_goes_with_it() {
    head::reset("").await;
    let (mut app, gate) = (head::prerendered(site(Some(&open_gate()))).await, Gate::closed());
    app.go_live(site(Some(&gate)));
    settle().await;
    assert_eq!(head::titles(), ["R&D </title>"]);
    app.render(site(None)).await;
    assert_eq!(head::titles(), ["Layout"]);
    assert_eq!(head::tags(), [r#"<meta name="description" content="layout">"#]);
}

#[wasm_bindgen_test]
async fn a_title_in_the_template_is_the_documents_own() {
    head::reset("<title>Own</title>").await;
    let mut app = head::prerendered(site(None)).await;
    app.go_live(site(None));
    settle().await;
    assert_eq!(head::titles(), ["Layout"]);
    app.render(html! {}).await;
    assert_eq!(head::titles(), ["Own"]);
}

#[wasm_bindgen_test]
async fn a_page_from_yews_own_renderer_gets_its_head_when_it_hydrates() {
    head::reset("").await;
    let _app = App::hydrate(|| site(None), |_| assert!(head::all("*").is_empty())).await;
    assert_eq!((head::titles(), head::tags().len()), (vec!["Layout".into()], 1));
}
