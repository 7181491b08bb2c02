//! SVG and MathML contents are drawn before and after hydration.

use super::*;

async fn assert_before_and_after(tree: Html, check: impl Fn(&App)) {
    let (console, mut app) = (Console::capture(), App::prerendered(tree.clone()).await);
    check(&app);
    app.go_live(tree);
    settle().await;
    check(&app);
    assert!(app.all("[data-yc-copy]").is_empty() && console.errors.is_empty());
}

fn circle(tag: Option<&'static str>, inline: bool) -> Html {
    html! { <HeaderContent {tag} {inline}><circle r="10" /></HeaderContent> }
}

#[wasm_bindgen_test]
async fn an_svg_content_is_drawn_wherever_it_is_written() {
    let chart = |inside: Html| html! { <svg><HeaderOutlet tag="g" />{ inside }<rect /></svg> };
    for tree in [
        html! { <>{ chart(html! {}) }{ circle(Some("g"), false) }</> },
        html! { <>{ chart(html! {}) }{ circle(None, false) }</> },
        html! { <>{ chart(html! {}) }<Suspense><p>{ circle(Some("g"), false) }</p></Suspense></> },
        chart(circle(Some("g"), false)),
        chart(circle(Some("g"), true)),
    ] {
        assert_before_and_after(tree, |app| {
            assert_eq!(app.find("svg circle").get_bounding_client_rect().width(), 20.0);
            assert_eq!(app.all("svg > rect").len(), 1, "the parser has left the <svg> early");
        })
        .await;
    }
}

#[wasm_bindgen_test]
async fn a_mathml_content_is_laid_out() {
    let fraction = |tag: Option<&'static str>| {
        html! { <HeaderContent {tag}><mfrac><mn id="a">{ 1 }</mn><mn id="b">{ 2 }</mn></mfrac></HeaderContent> }
    };
    for tree in [
        html! { <><math><HeaderOutlet tag="mrow" /></math>{ fraction(None) }</> },
        html! { <math><HeaderOutlet tag="mrow" />{ fraction(Some("mrow")) }</math> },
    ] {
        assert_before_and_after(tree, |app| {
            let top = |selector| app.find(selector).get_bounding_client_rect().top();
            assert!(top("math #a") < top("math #b"));
        })
        .await;
    }
}
