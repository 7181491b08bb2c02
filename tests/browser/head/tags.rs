use js_sys::eval;

use super::*;

const OWN: &str = r#"<meta name="viewport" content="own">"#;
const LAYOUT: &str = r#"<meta name="description" content="layout">"#;

fn content(children: Html) -> Html {
    html! { <HeadContent>{ children }</HeadContent> }
}

#[wasm_bindgen_test]
async fn the_children_of_every_content_are_children_of_the_head_until_their_page_goes() {
    head::reset(OWN).await;
    let page = html! { <>
        <HeadContent><link rel="next" href="/2" /></HeadContent>
        <form><HeadContent order={-1}><meta name="robots" content="a & b" /></HeadContent></form>
    </> };
    let mut app = App::mount(site(page)).await;
    let (robots, next) =
        (r#"<meta name="robots" content="a &amp; b">"#, r#"<link rel="next" href="/2">"#);
    assert_eq!(head::tags(), [OWN, robots, LAYOUT, next]);
    assert!(app.all("meta, link, title").is_empty());
    app.render(site(html! {})).await;
    assert_eq!(head::tags(), [OWN, LAYOUT]);
    app.render(html! {}).await;
    assert_eq!(head::tags(), [OWN]);
}

#[wasm_bindgen_test]
async fn only_the_last_meta_of_a_name_or_property_and_the_last_canonical_link_are_there() {
    head::reset("").await;
    let tags = |id: &'static str| {
        content(html! { <>
            <meta name="Description" {id} /><meta property="og:title" {id} /><link rel="canonical" {id} />
            <meta name="theme-color" media={format!("({id})")} {id} /><link rel="alternate" {id} />
        </> })
    };
    let mut app = App::mount(site(html! { <>{ tags("a") }{ tags("b") }</> })).await;
    let ids = || head::all(":not(title)").iter().map(|tag| tag.id()).collect::<String>();
    assert_eq!(ids(), "aabbbbb");
    app.render(site(tags("a"))).await;
    assert_eq!(ids(), "aaaaa");
    app.render(site(html! {})).await;
    assert_eq!(head::tags(), [LAYOUT]);
}

#[wasm_bindgen_test]
async fn a_component_inside_a_content_changes_the_head_on_its_own() {
    #[component]
    fn Robots() -> Html {
        let rule = use_published::<&'static str>();
        html! { <><meta name="robots" content={rule} /><style>{ rule }</style><PageTitle text="Robots" /></> }
    }
    head::reset("").await;
    let console = Console::capture();
    let tree = |value: &'static str| {
        html! { <><HeadContent><Robots /></HeadContent><Publish<&'static str> {value} /></> }
    };
    let mut app = App::mount(tree("all")).await;
    app.render(tree("none")).await;
    assert_eq!(head::tags(), [r#"<meta name="robots" content="none">"#, "<style>none</style>"]);
    assert_eq!(head::titles(), ["Robots"]);
    assert!(console.errors.is_empty());
}

#[wasm_bindgen_test]
async fn a_style_sheet_and_a_script_that_two_pages_share_load_once() {
    head::reset("").await;
    let log = Log::default();
    let page = |name: &'static str| {
        let tags = html! { <>
            <meta name="page" content={name} />
            <link rel="stylesheet" href="data:text/css,main{order:7}" onload={log.callback("loaded")} />
            <script>{ "window.runs = (window.runs ?? '') + 'a'" }</script>
            <script>{ "window.runs += 'b'" }</script>
            <noscript><style>{ "main { order: 8 }" }</style></noscript>
        </> };
        site(html! { <div key={name}>{ content(tags) }</div> })
    };
    let mut app = App::mount(page("one")).await;
    while log.is_empty() {
        next_frame().await;
    }
    let sheet = eval("document.querySelector('link').sheet").unwrap();
    app.render(page("two")).await;
    assert_eq!(head::all("[name=page][content=two]").len(), 1);
    assert_eq!(eval("document.querySelector('link').sheet").unwrap(), sheet);
    assert_eq!(eval("getComputedStyle(document.querySelector('main')).order").unwrap(), "7");
    assert_eq!(eval("window.runs").unwrap(), "ab");
    assert_eq!(log.take(), ["loaded"]);
}

#[wasm_bindgen_test]
async fn a_child_that_cannot_stand_in_a_head_is_named_once_and_the_others_work() {
    for (child, name) in [(html! { <div>{ "x" }</div> }, "<div>"), (html! { "Hello" }, "\"Hello\"")]
    {
        head::reset("").await;
        let console = Console::capture();
        let tree = |id: &'static str| content(html! { <>{ child.clone() }<meta {id} />{ " " }</> });
        let mut app = App::mount(tree("a")).await;
        app.render(tree("b")).await;
        assert_eq!(gloo::utils::head().inner_html(), r#"<meta id="b">"#);
        console.assert_one_error(&[name, "<HeadContent>"]);
    }
}
