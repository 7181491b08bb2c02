//! The library's own renderer.

use std::time::Duration;

use yew::prelude::*;
use yew::suspense::use_future;
use yew_composition::prelude::*;
use yew_composition::server::LocalServerRenderer;

use super::{Page, PageProps};

pub async fn render_as(tree: Html, hydratable: bool) -> String {
    let renderer = LocalServerRenderer::<Page>::with_props(PageProps { tree });
    tokio::task::LocalSet::new().run_until(renderer.hydratable(hydratable).render()).await
}

/// Without the anchors, which are all that is left where the contents are written.
pub async fn render(tree: Html) -> String {
    render_as(tree, false).await.replace(r#"<span hidden="hidden"></span>"#, "")
}

pub fn outlet() -> Html {
    html! { <HeaderOutlet tag="ol" fallback={html! { <li>{ "none" }</li> }} /> }
}

pub fn item(children: impl Into<Html>) -> Html {
    html! { <HeaderContent tag="li">{ children.into() }</HeaderContent> }
}

/// A content that reads a context, after a wait.
#[component]
pub fn Late() -> HtmlResult {
    let text = use_context::<AttrValue>().unwrap_or_default();
    use_future(|| yew::platform::time::sleep(Duration::from_millis(1)))?;
    Ok(item(text))
}

#[tokio::test]
async fn an_outlet_has_the_contents_before_and_after_it_in_their_order() {
    let html = render(html! { <>
        { item("b") }
        { outlet() }
        <main>{ item("c") }<HeaderContent tag="li" class="x" order={-1} attrs={attrs! { id="y" }}>{ "a" }</HeaderContent></main>
    </> })
    .await;
    assert_eq!(html, r#"<ol><li class="x" id="y">a</li><li>b</li><li>c</li></ol><main></main>"#);
}

#[tokio::test]
async fn replace_gates_scopes_and_names_hold() {
    let html = render(html! { <>
        <HeaderOutlet tag="ul" mode={OutletMode::Replace} />
        { item("replaced") }
        { item("last") }
        <OutletGate open=false>{ item("gated") }</OutletGate>
        <HeaderContent name="other">{ "no outlet" }</HeaderContent>
        <OutletScope>{ outlet() }{ item("scoped") }</OutletScope>
        <OutletScope>{ outlet() }</OutletScope>
    </> })
    .await;
    assert_eq!(html, "<ul><li>last</li></ul><ol><li>scoped</li></ol><ol><li>none</li></ol>");
}

#[tokio::test]
async fn a_content_under_suspense_is_waited_for_and_has_its_pages_contexts() {
    let html = render(html! { <>
        { outlet() }
        <ContextProvider<AttrValue> context={AttrValue::from("page")}>
            <Suspense fallback="loading"><Late /></Suspense>
        </ContextProvider<AttrValue>>
    </> })
    .await;
    assert_eq!(html, "<ol><li>page</li></ol>");
}

#[tokio::test]
async fn contents_and_outlets_inside_contents_work_and_a_cycle_ends() {
    let inner = html! { <>{ item("inner") }<HeaderOutlet name="deep" tag="p" /></> };
    let html = render(html! { <>
        { outlet() }
        { item(inner) }
        <HeaderContent name="deep" tag="b">{ "deep" }</HeaderContent>
        <HeaderContent name="x"><HeaderOutlet name="y" /></HeaderContent>
        <HeaderContent name="y"><HeaderOutlet name="x" /></HeaderContent>
    </> })
    .await;
    assert_eq!(html, "<ol><li><p><b>deep</b></p></li><li>inner</li></ol>");
}

#[tokio::test]
async fn projected_controls_name_the_form_that_they_are_written_in() {
    let html = render(html! { <>
        { outlet() }
        <form id="edit"><fieldset disabled=true>{ item(html! { <input /> }) }</fieldset></form>
        <form id="other">{ item(html! { <button form="mine" /> }) }</form>
        { item(html! { <select /> }) }
    </> })
    .await;
    let controls = concat!(
        r#"<ol><li><input form="edit" data-yc-form="edit" disabled="by-fieldset"></li>"#,
        r#"<li><button form="mine"></button></li><li><select></select></li></ol>"#
    );
    assert!(html.starts_with(controls), "{html}");
}

#[tokio::test]
async fn a_page_without_outlets_is_as_yew_renders_it() {
    let tree = || html! { <form><input value="a" />{ "<b> & @" }</form> };
    assert_eq!(render_as(tree(), false).await, super::render(tree()).await);
}
