//! Outlets and contents in SVG and MathML.

use tests::{Console, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Element, Event};

use super::*;

const SVG: &str = "http://www.w3.org/2000/svg";
const MATHML: &str = "http://www.w3.org/1998/Math/MathML";

fn width(app: &App, selector: &str) -> f64 {
    app.find(selector).get_bounding_client_rect().width()
}

fn circle(tag: Option<&'static str>) -> Html {
    html! { <HeaderContent {tag}><circle r="10" /></HeaderContent> }
}

#[wasm_bindgen_test]
async fn a_content_is_drawn_in_an_svg_outlet_with_any_tag_or_none() {
    let console = Console::capture();
    for tag in [Some("g"), Some("a"), Some("svg"), Some("switch"), None] {
        let outlet = html! { <svg><HeaderOutlet tag="g" /></svg> };
        let beside = html! { <>{ outlet.clone() }{ circle(tag) }</> };
        let inside = html! { <svg><HeaderOutlet tag="g" />{ circle(tag) }</svg> };
        for tree in [beside, inside] {
            assert_eq!(width(&App::mount(tree).await, "circle"), 20.0, "{tag:?}");
        }
        let late = |outlet: Html| html! { <><div>{ outlet }</div>{ circle(tag) }</> };
        let mut app = App::mount(late(html! {})).await;
        app.render(late(outlet)).await;
        assert_eq!(width(&app, "circle"), 20.0, "{tag:?}, with a late outlet");
    }
    assert!(console.errors.is_empty());
}

#[wasm_bindgen_test]
async fn an_svg_tag_keeps_its_case_classes_and_listeners_and_mounts_its_children_once() {
    let log = Log::default();
    let app = App::mount(html! { <>
        <HeaderContent tag="linearGradient" class="a" attrs={attrs! { class="b" id="fade" }}>
            <tests::Probe log={&log} name="render"><stop onclick={log.callback("click")} /></tests::Probe>
        </HeaderContent>
        <svg><HeaderOutlet tag="defs" /></svg>
    </> })
    .await;
    let gradient = app.find("defs > #fade.a.b");
    assert_eq!(gradient.local_name(), "linearGradient");
    assert_eq!(gradient.namespace_uri().as_deref(), Some(SVG));
    app.find("stop").dispatch_event(&Event::new("click").unwrap()).unwrap();
    assert_eq!(log.take(), ["render", "click"]);
}

#[wasm_bindgen_test]
async fn an_inline_content_is_drawn_in_the_svg_that_it_is_written_in() {
    for tag in [Some("g"), None] {
        let app = App::mount(html! {
            <svg><HeaderContent inline=true {tag}><circle r="10" /></HeaderContent></svg>
        })
        .await;
        assert_eq!(width(&app, "circle"), 20.0, "{tag:?}");
    }
}

#[wasm_bindgen_test]
async fn html_that_is_written_in_an_svg_stays_html() {
    let app = App::mount(html! { <>{ outlet("bar") }<svg>{ content("a") }</svg></> }).await;
    app.click("#a").await;
    assert_eq!(app.find(".bar").inner_text(), "a1");
}

#[wasm_bindgen_test]
async fn a_content_is_laid_out_in_a_mathml_outlet() {
    for tag in [Some("mrow"), None] {
        let app = App::mount(html! { <>
            <math><HeaderOutlet tag="mrow" /></math>
            <HeaderContent {tag}><mfrac><mn id="top">{ 1 }</mn><mn id="bottom">{ 2 }</mn></mfrac></HeaderContent>
        </> })
        .await;
        let top = |selector| Element::get_bounding_client_rect(&app.find(selector)).top();
        assert_eq!(app.find("mfrac").namespace_uri().as_deref(), Some(MATHML));
        assert!(top("#top") < top("#bottom"), "{tag:?}");
    }
}

#[wasm_bindgen_test]
async fn an_outlet_without_a_tag_in_an_svg_is_reported() {
    let console = Console::capture();
    let _app = App::mount(html! { <svg><HeaderOutlet /></svg> }).await;
    console.assert_one_error(&["<svg>", "`tag`", "\"g\""]);
}
