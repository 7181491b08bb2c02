use yew::prelude::*;
use yew::ServerRenderer;
use yew_composition::prelude::*;

use super::render;

#[component]
fn Status() -> Html {
    let header = use_outlet::<Header>();
    html! { format!("{} {}", header.is_mounted(), header.content_count()) }
}

#[component]
fn Site() -> Html {
    html! { <>
        <HeaderOutlet class="bar" fallback={html! { "Nothing to do" }} />
        <HeaderContent>{ "Save" }</HeaderContent>
    </> }
}

#[tokio::test]
async fn the_server_shows_the_fallback() {
    let html = ServerRenderer::<Site>::new().hydratable(false).render().await;
    let outlet = r#"<div class="bar"><div style="display:contents">Nothing to do</div></div>"#;
    assert_eq!(html, format!(r#"{outlet}<span hidden="hidden"><span></span></span>"#));
}

#[tokio::test]
async fn requests_on_one_thread_share_nothing() {
    let first = render(html! { <Site /> }).await;
    assert_eq!(render(html! { <Status /> }).await, "false 0");
    assert_eq!(render(html! { <OutletScope><Site /></OutletScope> }).await, first);
}
