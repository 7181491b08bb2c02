//! What is on show while a page comes to life.

use tests::{next_frame, Gate, Log};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::*;

/// It takes longer than Yew works without letting the browser paint.
#[component]
fn Slow() -> Html {
    let start = js_sys::Date::now();
    while js_sys::Date::now() - start < 18.0 {}
    html! { <wbr /> }
}

fn open_gate() -> Gate {
    let gate = Gate::closed();
    gate.open();
    gate
}

fn site(gate: &Gate, page: Html) -> Html {
    html! { <>
        <header><HeaderOutlet fallback="none" /></header>
        <Slow />
        <HeaderContent order={1}>{ "z" }</HeaderContent>
        <Suspense fallback="loading"><main><Slow />{ gate.view() }{ page }</main></Suspense>
        <Slow />
    </> }
}

fn counters() -> Html {
    html! { <>
        <HeaderContent><Slow /><Counter id="a" /></HeaderContent>
        <Slow />
        <HeaderContent><Counter id="b" /></HeaderContent>
    </> }
}

#[track_caller]
fn assert_header(app: &App, text: &str) {
    // WebKit ends the text with a line break.
    assert_eq!(
        app.find("header").inner_text().trim_end(),
        text,
        "{}",
        app.find("header").inner_html()
    );
}

async fn every_frame_until_live(app: &App, text: &str) {
    let mut frames_after = 0;
    while frames_after < 10 {
        assert_header(app, text);
        frames_after += u8::from(app.all("[data-yc-copy]").is_empty());
        next_frame().await;
    }
}

#[wasm_bindgen_test]
async fn no_frame_has_the_fallback_a_gap_or_a_double() {
    let mut app = App::prerendered(site(&open_gate(), counters())).await;
    app.go_live(site(&open_gate(), counters()));
    every_frame_until_live(&app, "a0b0z").await;
    app.click("#a").await;
    assert_header(&app, "a1b0z");
}

#[wasm_bindgen_test]
async fn nor_when_the_page_suspends_again_in_the_browser() {
    let (gate, console) = (Gate::closed(), Console::capture());
    let mut app = App::prerendered(site(&open_gate(), counters())).await;
    app.go_live(site(&gate, counters()));
    for _ in 0..30 {
        assert_header(&app, "a0b0z");
        next_frame().await;
    }
    gate.open();
    every_frame_until_live(&app, "a0b0z").await;
    app.click("#b").await;
    assert_header(&app, "a0b1z");
    assert!(console.errors.is_empty());
}

#[wasm_bindgen_test]
async fn the_servers_copy_goes_with_a_page_that_never_came_to_life() {
    let tree = |gate: &Gate, is_there: bool| {
        html! { <>
            <header><HeaderOutlet fallback="none" /></header>
            if is_there { <Suspense><p>{ gate.view() }{ counters() }</p></Suspense> }
        </> }
    };
    let (mut app, gate) = (App::prerendered(tree(&open_gate(), true)).await, Gate::closed());
    app.go_live(tree(&gate, true));
    settle().await;
    assert_header(&app, "a0b0");
    app.render(tree(&gate, false)).await;
    assert_header(&app, "none");
}

#[wasm_bindgen_test]
async fn what_was_typed_is_kept_with_the_focus_and_the_app_hears_of_it() {
    let log = Log::default();
    let field = |app: &App| app.find("[name=q]").unchecked_into::<HtmlInputElement>();
    let oninput =
        log.describe(|it: InputEvent| it.target_unchecked_into::<HtmlInputElement>().value());
    let page =
        html! { <HeaderContent><input name="other" /><input name="q" {oninput} /></HeaderContent> };
    for gate in [open_gate(), Gate::closed()] {
        let mut app = App::prerendered(site(&open_gate(), page.clone())).await;
        field(&app).focus().unwrap();
        field(&app).set_value("early");
        field(&app).set_selection_range(1, 3).unwrap();
        app.go_live(site(&gate, page.clone()));
        settle().await;
        if !gate.is_open() {
            gate.open();
        }
        every_frame_until_live(&app, "z").await;
        assert!(app.has_focus("[name=q]"));
        assert_eq!(
            (field(&app).value(), field(&app).selection_start()),
            ("early".into(), Ok(Some(1)))
        );
        assert_eq!(log.take(), ["early"]);
    }
}
