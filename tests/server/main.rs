//! Rendering on the host, where any use of the DOM would panic.
#![cfg(not(target_arch = "wasm32"))]

mod actions;
mod attrs;
mod compose;
mod composer;
mod forms;
mod head;
mod menu;
mod outlets;
mod prerender;
mod requests;

use yew::prelude::*;
use yew::LocalServerRenderer;

#[derive(PartialEq, Properties)]
struct PageProps {
    tree: Html,
}

#[component]
fn Page(props: &PageProps) -> Html {
    props.tree.clone()
}

/// Renders on this thread, so that consecutive calls would share any thread-local state.
async fn render(tree: Html) -> String {
    let renderer = LocalServerRenderer::<Page>::with_props(PageProps { tree }).hydratable(false);
    tokio::task::LocalSet::new().run_until(renderer.render()).await
}
