//! Taking over the server's HTML.

use tests::{App, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

use crate::badge::Badge;

#[wasm_bindgen_test]
async fn hydration_keeps_the_elements_and_brings_them_to_life() {
    let log = Log::default();
    let (far, own) = (log.callback("far"), log.callback("own"));
    let tree = |count: i32| {
        html! {
            <Badge::Provider class="wide" {count} kids={html! { "!" }} onclick={&far}>
                <Badge::Root id="a" count={1} onclick={&own}>{ "?" }</Badge::Root>
                <Badge::Scoped label="old"><Badge::Root id="b" /></Badge::Scoped>
                <Badge::Defaults label="plain"><Badge::Root id="c" /></Badge::Defaults>
            </Badge::Provider>
        }
    };
    let texts = ["new3?!", "old0", "plain2!"];
    let mut from_server = Vec::new();
    let before = |app: &App| {
        assert_eq!(app.texts("b"), texts);
        from_server = app.all("b");
    };
    let mut app = App::hydrate(|| tree(2), before).await;
    assert_eq!(app.all("b"), from_server);
    assert_eq!(app.texts("b"), texts);

    app.click("#a").await;
    assert_eq!(log.take(), ["own", "far"]);
    app.render(tree(5)).await;
    assert_eq!(app.texts("b"), ["new6?!", "old0", "plain5!"]);
}

#[derive(PartialEq, Properties, Compose)]
#[compose(mount_when = |props, _| props.shown)]
struct LateProps {
    #[prop_or_default]
    shown: bool,
}

#[component]
fn LateView(_: &LateProps) -> Html {
    html! { <i>{ "late" }</i> }
}

composable!(Late = LateView);

#[wasm_bindgen_test]
async fn what_the_server_left_out_appears_in_its_place() {
    let tree = |shown: bool| {
        html! {
            <Late::Provider {shown}>
                <p>
                    { "(" }<Late::Root />{ "|" }
                    <Late::Provider>if shown { { "kid" } }</Late::Provider>{ ")" }
                </p>
            </Late::Provider>
        }
    };
    let mut app = App::hydrate(|| tree(false), |app| assert_eq!(app.text("p"), "(|)")).await;
    assert_eq!(app.text("p"), "(|)");
    app.render(tree(true)).await;
    assert_eq!(app.text("p"), "(late|kid)");
}
