use yew::prelude::*;
use yew::ServerRenderer;
use yew_composition::prelude::*;

use super::render;

#[component]
fn Show() -> Html {
    let number = use_context::<u8>();
    html! { <p>{ format!("{number:?}") }</p> }
}

#[component]
fn Site() -> Html {
    html! { <ContextComposer contexts={providers![1_u8, <Suspense />, 2_u8]}><Show /></ContextComposer> }
}

#[tokio::test]
async fn the_server_provides_the_values_and_keeps_none() {
    assert_eq!(ServerRenderer::<Site>::new().hydratable(false).render().await, "<p>Some(2)</p>");
    assert_eq!(render(html! { <Site /> }).await, "<p>Some(2)</p>");
    assert_eq!(render(html! { <Show /> }).await, "<p>None</p>");
}
