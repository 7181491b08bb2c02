//! Shows a variant, and waits until Yew and the browser are done with it.

use std::cell::{Cell, RefCell};

use gloo::utils::{body, document};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;
use yew::{AppHandle, Renderer};

use crate::{cards, menus, outlets, providers, publishers, tables};

/// How much a variant shows. Another `version` gives it new handlers, values or another page.
#[derive(Clone, Copy, PartialEq, Properties)]
pub struct Scene {
    pub size: u32,
    pub version: u32,
}

#[derive(PartialEq, Properties)]
struct StageProps {
    tree: Html,
}

#[component]
fn Stage(props: &StageProps) -> Html {
    props.tree.clone()
}

thread_local! {
    static APP: RefCell<AppHandle<Stage>> = {
        let root = document().get_element_by_id("app").expect("index.html has it");
        Renderer::with_root_and_props(root, StageProps { tree: Html::default() }).render().into()
    };
    /// How often a row, card or publisher has rendered.
    pub static RENDERS: Cell<u32> = const { Cell::new(0) };
    /// The version whose handler ran last.
    pub static HANDLED: Cell<Option<u32>> = const { Cell::new(None) };
}

pub fn count_render() {
    RENDERS.set(RENDERS.get() + 1);
}

pub fn handler<T>(version: u32) -> Callback<T> {
    Callback::from(move |_| HANDLED.set(Some(version)))
}

pub fn variant(name: &str, scene: Scene) -> Html {
    match name {
        "table" => html! { <tables::Composed<false> ..scene /> },
        "bare table" => html! { <tables::Bare ..scene /> },
        "drilled table" => html! { <tables::Drilled ..scene /> },
        "patternfly table" => html! { <tables::Patternfly ..scene /> },
        "bar table" => html! { <tables::Composed<true> ..scene /> },
        "bar table by hand" => html! { <tables::ByHand<tables::BarRow> ..scene /> },
        "cards" => html! { <cards::Composed ..scene /> },
        "drilled cards" => html! { <cards::Drilled ..scene /> },
        "providers" => html! { <providers::Composed ..scene /> },
        "nested providers" => html! { <providers::Nested ..scene /> },
        "contents" => html! { <outlets::Contents ..scene /> },
        "cards by scope" => html! { <outlets::Cards<false> ..scene /> },
        "cards by name" => html! { <outlets::Cards<true> ..scene /> },
        "one among many" => html! { <outlets::OneAmongMany ..scene /> },
        "pages" => html! { <outlets::Pages ..scene /> },
        "reversing contents" => html! { <outlets::ReversingContents ..scene /> },
        "publishers" => html! { <publishers::Publishers ..scene /> },
        "overflowing bars" => html! { <menus::OverflowingBars ..scene /> },
        "long bar" => html! { <menus::LongBar ..scene /> },
        "long menu" => html! { <menus::LongMenu ..scene /> },
        _ => panic!("there is no variant `{name}`"),
    }
}

pub async fn render(tree: Html) {
    APP.with_borrow_mut(|app| app.update(StageProps { tree }));
    settle().await;
}

/// Runs Yew, then the mutation observers that it set off, then what those asked of Yew.
pub async fn settle() {
    yew::scheduler::flush().await;
    JsFuture::from(js_sys::Promise::resolve(&JsValue::NULL)).await.expect("it is resolved");
    yew::scheduler::flush().await;
}

pub fn lay_out() {
    body().offset_height();
}
