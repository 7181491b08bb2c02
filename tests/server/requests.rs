//! Nothing passes from one request to another, or from a user's text to the page's structure.

use futures::future::join_all;
use futures::StreamExt;
use yew::platform::Runtime;
use yew::prelude::*;
use yew_composition::server::ServerRenderer;

use crate::prerender::{item, outlet, render, render_as, Late};

#[derive(PartialEq, Properties)]
struct SiteProps {
    user: usize,
}

#[component]
fn Site(&SiteProps { user }: &SiteProps) -> Html {
    html! {
        <ContextProvider<AttrValue> context={AttrValue::from(format!("late {user}"))}>
            { outlet() }
            { item(user) }
            <Suspense><Late /></Suspense>
        </ContextProvider<AttrValue>>
    }
}

fn renderer(user: usize) -> ServerRenderer<Site> {
    ServerRenderer::with_props(move || SiteProps { user }).hydratable(false)
}

#[tokio::test]
async fn two_hundred_renders_at_once_each_have_their_own_contents() {
    for threads in [1, 4] {
        let runtime = Runtime::builder().worker_threads(threads).build().unwrap();
        let renders = (0..200).map(|user| renderer(user).with_runtime(runtime.clone()).render());
        for (user, html) in join_all(renders).await.into_iter().enumerate() {
            assert!(
                html.starts_with(&format!("<ol><li>{user}</li><li>late {user}</li></ol>")),
                "{html}"
            );
        }
    }
}

#[tokio::test]
async fn every_way_to_render_gives_the_same() {
    let (html, mut appended) = (renderer(7).render().await, String::from("<!doctype html>"));
    renderer(7).render_to_string(&mut appended).await;
    assert_eq!(appended, format!("<!doctype html>{html}"));
    assert_eq!(renderer(7).render_stream().collect::<Vec<_>>().await, [html]);
}

#[tokio::test]
async fn raw_html_that_looks_like_a_marker_or_an_earlier_response_stays_as_it_is() {
    let earlier = render_as(html! { <Site user={1} /> }, true).await;
    let token = "@0123456789abcdef0123456789abcdef@";
    for forged in [earlier, format!("{token}1;x{token};"), format!("{token};"), "<!--".into()] {
        let raw = Html::from_html_unchecked(forged.clone().into());
        let html = render(html! { <>{ raw.clone() }{ outlet() }{ item(raw) }</> }).await;
        let forged = forged.replace(r#"<span hidden="hidden"></span>"#, "");
        assert_eq!(html, format!("{forged}<ol><li>{forged}</li></ol>"));
    }
}

#[tokio::test]
async fn the_secret_of_the_markers_is_in_no_response_and_none_is_left_without_hydration() {
    let tree = || html! { <Site user={1} /> };
    assert_eq!(render_as(tree(), true).await, render_as(tree(), true).await);
    let plain = render_as(tree(), false).await;
    assert!(["@", "<!--", "yc-"].iter().all(|mark| !plain.contains(mark)), "{plain}");
}
