#![cfg(target_arch = "wasm32")]

mod frames;
mod loops;
mod renders;
mod rules;

use tests::{settle, App, Console, Gate, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[derive(Clone, PartialEq)]
struct Crumb(&'static str);

fn crumb(text: &'static str) -> Html {
    html! { <Publish<Crumb> key={text} value={Crumb(text)} /> }
}

#[derive(PartialEq, Properties)]
struct ReaderProps {
    #[prop_or_default]
    log: Log,
}

/// Shows the last crumb, or `none`.
#[component]
fn Last(ReaderProps { log }: &ReaderProps) -> Html {
    let text = use_published::<Crumb>().map_or("none", |crumb| crumb.0);
    log.push(format!("last {text}"));
    html! { <h1>{ text }</h1> }
}

/// Shows all crumbs.
#[component]
fn All(ReaderProps { log }: &ReaderProps) -> Html {
    let text: String = use_all_published::<Crumb>().iter().map(|crumb| crumb.0).collect();
    log.push(format!("all {text}"));
    html! { <nav>{ text }</nav> }
}

fn site(page: Html) -> Html {
    html! { <><Last /><All /><main>{ page }</main></> }
}
