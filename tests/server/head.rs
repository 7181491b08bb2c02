//! The head that `render_page` gives.

use std::time::Duration;

use futures::future::join_all;
use yew::platform::Runtime;
use yew::prelude::*;
use yew::suspense::use_future;
use yew_composition::prelude::*;
use yew_composition::server::{LocalServerRenderer, RenderedPage, ServerRenderer};

use crate::prerender::render_as;
use crate::{Page, PageProps};

async fn render_page(tree: Html, hydratable: bool) -> RenderedPage {
    let renderer = LocalServerRenderer::<Page>::with_props(PageProps { tree });
    tokio::task::LocalSet::new().run_until(renderer.hydratable(hydratable).render_page()).await
}

async fn head(tree: Html) -> String {
    render_page(tree, false).await.head().into()
}

#[tokio::test]
async fn the_head_has_one_title_and_every_tag_that_is_not_overridden() {
    let head = head(html! { <>
        <PageTitle text="Layout" />
        <HeadContent><meta name="description" content="layout" /><link rel="canonical" href="/" /></HeadContent>
        <HeadContent order={1}><link rel="canonical" href="/page" /></HeadContent>
        <PageTitle text="Page" />
        <HeadContent><meta name="description" content="page" /><style>{ "a > b {}" }</style></HeadContent>
        <OutletGate open=false><PageTitle text="Gated" /></OutletGate>
        <OutletScope><PageTitle text="Scoped" /></OutletScope>
    </> })
    .await;
    let expected = concat!(
        r#"<title>Page</title><meta name="description" content="page"><style>a > b {}</style>"#,
        r#"<link rel="canonical" href="/page">"#
    );
    assert_eq!(head, expected);
}

#[tokio::test]
async fn a_title_may_be_empty_and_cannot_end_its_element() {
    let title =
        |text: &'static str| head(html! { <><PageTitle text="Layout" /><PageTitle {text} /></> });
    assert_eq!(title("").await, "<title></title>");
    assert_eq!(title("</title><b>R&D").await, "<title>&lt;/title&gt;&lt;b&gt;R&amp;D</title>");
}

#[tokio::test]
async fn what_cannot_stand_in_a_head_is_left_out() {
    let children = html! { <>
        { "text" }<div><div /><meta name="inner" /></div><img /><meta name="kept" />
        <PageTitle text="Nested" />
    </> };
    let head = head(html! { <HeadContent>{ children }</HeadContent> }).await;
    assert_eq!(head, r#"<meta name="kept"><title>Nested</title>"#);
}

#[tokio::test]
async fn the_body_is_what_render_gives_and_holds_nothing_of_the_head() {
    let tree = || html! { <><PageTitle text="Secret" /><Publish<u32> value={1} /><p /></> };
    let page = render_page(tree(), true).await;
    assert_eq!(page.body(), render_as(tree(), true).await);
    assert!(page.head().ends_with("<title>Secret</title>") && !page.body().contains("Secret"));
    assert_eq!(render_page(html! { <p /> }, true).await.head(), "");
}

#[derive(PartialEq, Properties)]
struct UserProps {
    user: usize,
}

#[component]
fn Profile(&UserProps { user }: &UserProps) -> HtmlResult {
    use_future(|| yew::platform::time::sleep(Duration::from_millis(user as u64 % 5)))?;
    Ok(html! { <PageTitle text={format!("User {user}")} /> })
}

#[component]
fn Site(&UserProps { user }: &UserProps) -> Html {
    html! { <>
        <HeadContent><meta name="user" content={user.to_string()} /></HeadContent>
        <PageTitle text="Layout" />
        <Suspense><Profile {user} /></Suspense>
    </> }
}

#[tokio::test]
async fn requests_that_render_at_once_each_get_their_own_head() {
    for threads in [1, 4] {
        let runtime = Runtime::builder().worker_threads(threads).build().unwrap();
        let renders = (0..100).map(|user| {
            let renderer = ServerRenderer::<Site>::with_props(move || UserProps { user });
            renderer.hydratable(false).with_runtime(runtime.clone()).render_page()
        });
        for (user, page) in join_all(renders).await.into_iter().enumerate() {
            let expected =
                format!(r#"<meta name="user" content="{user}"><title>User {user}</title>"#);
            assert_eq!(page.head(), expected);
        }
    }
}
