use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[component]
fn Count() -> Html {
    let header = use_outlet::<Header>();
    html! { <output>{ header.content_count() }</output> }
}

fn tabs(outer: bool, inner: bool) -> Html {
    html! { <>
        { outlet("bar") }
        <Count />
        <OutletGate open={outer}>
            { content("a") }
            <OutletGate open={inner}>{ content("b") }</OutletGate>
            <main><HeaderContent inline=true>{ "inline" }</HeaderContent></main>
        </OutletGate>
    </> }
}

#[wasm_bindgen_test]
async fn contents_behind_a_closed_gate_are_neither_shown_nor_counted_and_keep_their_state() {
    let mut app = App::mount(tabs(true, true)).await;
    app.click("#b").await;
    for (outer, inner, expected) in [
        (true, false, ["a0", "1", "inline"]),
        (false, true, ["empty", "0", ""]),
        (true, true, ["a0b1", "2", "inline"]),
    ] {
        app.render(tabs(outer, inner)).await;
        assert_eq!(app.texts(".bar, output, main"), expected);
    }
}

#[wasm_bindgen_test]
async fn a_gated_content_does_not_replace_another() {
    let app = App::mount(html! { <>
        <HeaderOutlet class="bar" mode={OutletMode::Replace} />
        { content("a") }
        <OutletGate open=false>{ content("b") }</OutletGate>
    </> })
    .await;
    assert_eq!(app.text(".bar"), "a0");
}
