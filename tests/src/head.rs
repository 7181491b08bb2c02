use gloo::utils::{document, head};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew_composition::server::LocalServerRenderer;

use crate::{settle, App};

/// Gives the document this head of its own, once the apps of earlier tests have gone.
pub async fn reset(own: &str) {
    settle().await;
    head().set_inner_html(own);
}

pub fn all(selector: &str) -> Vec<Element> {
    let list = head().query_selector_all(selector).unwrap();
    js_sys::Array::from(&list).iter().map(JsCast::unchecked_into).collect()
}

/// The HTML of each element in the head, without the title.
pub fn tags() -> Vec<String> {
    all(":scope > :not(title)").iter().map(Element::outer_html).collect()
}

/// The text of each `<title>` in the head.
pub fn titles() -> Vec<String> {
    let titles: Vec<_> = all("title").iter().map(|title| title.text_content().unwrap()).collect();
    assert_eq!(document().title(), titles.first().map_or("", |first| first.trim()));
    titles
}

#[derive(PartialEq, Properties)]
struct RootProps {
    tree: Html,
}

#[component]
fn Root(props: &RootProps) -> Html {
    props.tree.clone()
}

/// Like [`App::prerendered`], and adds the server's head to the document's.
pub async fn prerendered(tree: Html) -> App {
    let page = LocalServerRenderer::<Root>::with_props(RootProps { tree }).render_page().await;
    let app = App::prerendered(Html::default()).await;
    app.root.set_inner_html(page.body());
    head().insert_adjacent_html("beforeend", page.head()).unwrap();
    app
}
