#![cfg(target_arch = "wasm32")]

mod by_hand;

use tests::{App, Console, Log, Probe};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[derive(Clone, PartialEq, Properties, Compose)]
pub struct ButtonProps {
    #[prop_or_default]
    pub attrs: Attrs,
    #[prop_or_default]
    pub log: Log,
}

#[component]
pub fn ButtonView(props: &ButtonProps) -> Html {
    props.log.push("render");
    let onclick = props.log.callback("element");
    props.attrs.apply(html! { <button class="btn" style="color: red" type="button" {onclick} /> })
}

composable!(pub Button = ButtonView);

#[wasm_bindgen_test]
async fn a_chain_joins_classes_and_styles_calls_every_listener_and_lets_the_outermost_win() {
    let log = Log::default();
    let far = attrs! { class="far" style="top: 1px" title="far" data-area="billing" onclick={log.callback("far")} };
    let own = attrs! { class="own btn" style="top: 2px" title="own" type="submit" onclick={log.callback("own")} };
    let tree = || html! { <Button::Provider attrs={&far}><Button::Root attrs={&own} log={&log} /></Button::Provider> };
    for app in [
        App::mount(tree()).await,
        App::hydrate(tree, |app| drop(app.find(".own[title=far]"))).await,
    ] {
        log.take();
        let button = app.find(":scope > button[title=far][type=submit][data-area=billing]");
        assert_eq!(button.class_name(), "btn own far");
        assert_eq!(button.style().css_text(), "color: red; top: 1px;");
        app.click("button").await;
        assert_eq!(log.take(), ["element", "own", "far"]);
    }
}

#[wasm_bindgen_test]
async fn equal_attributes_render_nothing_and_an_inline_listener_does() {
    let (log, onfocus) = (Log::default(), Callback::<FocusEvent>::noop());
    let button = |attrs: Attrs| html! { <Button::Root {attrs} log={&log} /> };
    let mut app = App::mount(button(attrs! { id="a" title="b" onfocus={&onfocus} })).await;
    log.take();
    app.render(button(
        attrs! { onfocus={&onfocus} title={String::from("b")} id="a" lang={None::<AttrValue>} },
    ))
    .await;
    assert!(log.is_empty());
    for _ in 0..2 {
        app.render(button(attrs! { onfocus={|_| ()} })).await;
        assert_eq!(log.take(), ["render"]);
    }
}

#[wasm_bindgen_test]
async fn anything_but_one_element_is_shown_unchanged_with_one_message() {
    let (console, attrs, log) = (Console::capture(), attrs! { title="lost" }, Log::default());
    let markups = [
        html! { <><b /><i /></> },
        html! { "text" },
        html! { <Probe {log} name="" children={html! { <b /> }} /> },
    ];
    for markup in markups {
        let (applied, plain) =
            (App::mount(attrs.apply(markup.clone())).await, App::mount(markup).await);
        assert_eq!(applied.root.inner_html(), plain.root.inner_html());
    }
    console.assert_one_error(&["Attrs::apply", "main.rs", "one element", "<div>"]);
}

#[wasm_bindgen_test]
async fn a_value_stays_text_through_the_server_too() {
    const HOSTILE: &str = r#""><img src=x>&amp;"#;
    let tree = || attrs! { title={HOSTILE} }.apply(html! { <p /> });
    let check = |app: &App| {
        assert_eq!(app.attribute("*", "title").unwrap(), HOSTILE);
    };
    check(&App::hydrate(tree, check).await);
}
