use tests::{Console, Log};
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn rows(names: &[&'static str]) -> Html {
    html! { <>
        <table><HeaderOutlet tag="tbody" fallback={html! { <tr><td>{ "none" }</td></tr> }} /></table>
        for name in names {
            <HeaderContent key={*name} tag="tr" class={*name}><td>{ *name }</td></HeaderContent>
        }
    </> }
}

#[wasm_bindgen_test]
async fn nothing_stands_between_a_tagged_outlet_and_its_contents_or_its_fallback() {
    let mut app = App::mount(rows(&[])).await;
    let none = "<tbody><tr><td>none</td></tr></tbody>";
    assert_eq!(app.find("table").inner_html(), none);
    app.render(rows(&["a", "b"])).await;
    assert_eq!(
        app.find("table").inner_html(),
        r#"<tbody><tr class="a"><td>a</td></tr><tr class="b"><td>b</td></tr></tbody>"#
    );
    app.render(rows(&[])).await;
    assert_eq!(app.find("table").inner_html(), none);
}

#[wasm_bindgen_test]
async fn tags_classes_and_attributes_follow_the_props() {
    let tree = |outer: &'static str, inner: &'static str, attrs: Attrs| {
        html! { <>
            <HeaderOutlet tag={outer} attrs={&attrs} />
            <HeaderContent tag={inner} class={inner} {attrs}><Counter id="a" /></HeaderContent>
        </> }
    };
    let mut app = App::mount(tree("ol", "li", attrs! { title="one" class="x" })).await;
    app.click("ol.x[title=one] > li.li.x[title=one] > #a").await;
    app.render(tree("ul", "li", attrs! { lang="fr" })).await;
    assert_eq!(app.text("ul[lang=fr]:not([title], .x) > li[lang=fr]:not([title], .x)"), "a1");
    app.render(tree("nav", "p", Attrs::default())).await;
    app.click("nav > p.p > #a").await;
    assert_eq!(app.text("nav"), "a1");
}

#[wasm_bindgen_test]
async fn a_listener_on_a_content_hears_its_element_and_its_children_once() {
    let log = Log::default();
    let app = App::mount(html! { <>
        <HeaderOutlet tag="ol" />
        <HeaderContent tag="li" attrs={attrs! { onclick={log.callback("click")} }}><b /></HeaderContent>
    </> })
    .await;
    for target in ["li", "b"] {
        app.click(target).await;
        assert_eq!(log.take(), ["click"], "on {target}");
    }
}

#[wasm_bindgen_test]
async fn a_tag_that_cannot_hold_markup_is_reported_and_nothing_is_lost() {
    for tag in ["input", "a b", ""] {
        let console = Console::capture();
        let app = mount([
            outlet("bar"),
            html! { <HeaderContent key="c" {tag}>{ "kept" }</HeaderContent> },
        ])
        .await;
        assert_eq!(app.text(".bar"), "kept");
        console.assert_one_error(&["tag=", "\"li\""]);
    }
}
