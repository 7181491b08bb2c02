use yew::prelude::*;
use yew::ServerRenderer;
use yew_composition::prelude::*;

#[derive(Clone, PartialEq, Properties, Compose)]
#[compose(mount_when = |props, _| props.count >= 0)]
pub struct BadgeProps {
    #[compose(own)]
    pub id: AttrValue,
    #[prop_or("new".into())]
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    #[compose(sum)]
    pub count: i32,
    #[prop_or_default]
    pub element: Callback<Option<web_sys::Element>>,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn BadgeView(props: &BadgeProps) -> Html {
    let BadgeProps { id, label, class, count, element, children } = props;
    let element = use_callback_ref(element.clone());
    html! { <b {id} {class} ref={element}>{ label }{ count }{ children.clone() }</b> }
}

composable!(pub Badge = BadgeView);

#[derive(PartialEq, Properties)]
struct PageProps {
    tree: Tree,
}

/// `Html` is not `Send`, so the renderer's thread builds it.
struct Tree(fn() -> Html);

impl PartialEq for Tree {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
fn Page(props: &PageProps) -> Html {
    props.tree.0()
}

async fn render(tree: fn() -> Html) -> String {
    let renderer = ServerRenderer::<Page>::with_props(move || PageProps { tree: Tree(tree) });
    renderer.hydratable(false).render().await
}

#[tokio::test]
async fn the_server_merges_props() {
    let page = render(|| {
        html! {
            <Badge::Provider class="wide" count={2} kids={html! { "!" }}>
                <Badge::Root id="a" count={1} />
                <Badge::Scoped label="old"><Badge::Root id="b" /></Badge::Scoped>
                <Badge::Defaults label="plain"><Badge::Root id="c" class="c" /></Badge::Defaults>
            </Badge::Provider>
        }
    });
    assert_eq!(
        page.await,
        r#"<b id="a" class="wide">new3!</b><b id="b">old0</b><b id="c" class="c wide">plain2!</b>"#
    );
}

#[tokio::test]
async fn an_unmounted_target_and_an_empty_provider_leave_no_markup() {
    let page = render(|| html! { <p><Badge::Root id="a" count={-1} /><Badge::Provider /></p> });
    assert_eq!(page.await, "<p></p>");
}

#[tokio::test]
async fn a_callback_ref_is_not_called() {
    let page = render(|| html! { <Badge::Root id="a" element={|_| panic!("called")} /> });
    assert_eq!(page.await, r#"<b id="a">new0</b>"#);
}

#[tokio::test]
async fn concurrent_requests_do_not_share_providers() {
    let (provided, plain) = tokio::join!(
        render(|| html! { <Badge::Provider count={5}><Badge::Root id="a" /></Badge::Provider> }),
        render(|| html! { <Badge::Root id="a" /> }),
    );
    assert_eq!([provided, plain], [r#"<b id="a">new5</b>"#, r#"<b id="a">new0</b>"#]);
}
