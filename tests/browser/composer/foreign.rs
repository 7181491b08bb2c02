//! Providers that know nothing of the composer.

use stylist::manager::StyleManager;
use stylist::yew::ManagerProvider;
use tests::{settle, Gate};
use wasm_bindgen_test::wasm_bindgen_test;
use yew_router::prelude::*;

use super::*;

#[component]
fn Styled() -> Html {
    let class = stylist::yew::use_style!("color: red;");
    let navigator = use_navigator().unwrap();
    html! { <p {class}>{ navigator.basename().unwrap().to_owned() }</p> }
}

#[wasm_bindgen_test]
async fn router_suspense_and_style_manager_work_as_entries() {
    let gate = Gate::closed();
    let manager = StyleManager::builder().prefix("own".into()).build().unwrap();
    let contexts = providers![
        <BrowserRouter basename="/app" />,
        <ManagerProvider {manager} />,
        <Suspense fallback={html! { "loading" }} />,
    ];
    let history = gloo::utils::history();
    let address = gloo::utils::window().location().href().unwrap();
    let app = App::mount(composed(contexts, html! { <><Styled />{ gate.view() }</> })).await;
    assert_eq!(app.text("main"), "loading");
    gate.open();
    settle().await;
    assert_eq!(app.text("p[class^=own-]"), "/app");
    history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&address)).unwrap();
}

#[derive(PartialEq, Properties)]
struct SectionProps {
    #[prop_or_default]
    title: Option<AttrValue>,
    #[prop_or_default]
    class: Classes,
    #[prop_or_default]
    onclick: Callback<MouseEvent>,
    children: Children,
}

#[component]
fn Section(props: &SectionProps) -> Html {
    let SectionProps { title, class, onclick, children } = props;
    html! { <b {title} class={class.clone()} {onclick}>{ for children.iter() }</b> }
}

#[wasm_bindgen_test]
async fn props_need_not_be_clone_and_take_the_usual_literals() {
    let contexts = providers![
        <Section class="a b" title="x" onclick={|_| ()} />,
        <Section title={None} />,
    ];
    let html = shown(contexts, html! { "inside" }).await;
    assert_eq!(html, r#"<b title="x" class="a b"><b>inside</b></b>"#);
}

#[wasm_bindgen_test]
async fn props_may_come_from_a_base() {
    let base = || yew::context::ContextProviderProps { context: 1_u8, children: html! {} };
    let (first, second) = (base(), base());
    for (contexts, expected) in [
        (providers![<ContextProvider<u8> ..first />], "1"),
        (providers![<ContextProvider<u8> context=2 ..second />], "2"),
    ] {
        assert_eq!(shown(contexts, html! { <Show<u8> /> }).await, expected);
    }
}
