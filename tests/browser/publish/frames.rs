//! No frame has a page with another page's value, even where Yew would pause.

use tests::{next_frame, Slow, States};

use super::*;

#[derive(PartialEq, Properties)]
struct HeadingProps {
    text: &'static str,
}

#[component]
fn Heading(HeadingProps { text }: &HeadingProps) -> Html {
    html! { <h1>{ *text }</h1> }
}

/// It passes the value on as a prop, which takes Yew one more step.
#[component]
fn Layout() -> Html {
    let text = use_published::<Crumb>().map_or("none", |crumb| crumb.0);
    html! { <Heading {text} /> }
}

async fn states_until(app: &mut App, tree: Html, text: &str) -> Vec<String> {
    let root = app.root.clone();
    let states = States::record(&app.root, move || root.text_content().unwrap());
    app.start_render(tree);
    while app.root.text_content().unwrap() != text {
        next_frame().await;
    }
    states.take()
}

#[wasm_bindgen_test]
async fn a_slow_page_appears_together_with_its_value_or_with_none() {
    let tree = |name: &'static str| {
        html! { <>
            <Layout />
            <div><main key={name}>{ ":" }{ name }if name != "none" { { crumb(name) } }<Slow /></main></div>
        </> }
    };
    let mut app = App::mount(tree("none")).await;
    for name in ["one", "two", "none", "one"] {
        let text = format!("{name}:{name}");
        assert_eq!(states_until(&mut app, tree(name), &text).await, [text]);
    }
}

#[wasm_bindgen_test]
async fn a_slow_page_that_reads_a_value_never_appears_without_it() {
    let tree = |page: Html| html! { <>{ crumb("layout") }<main>{ page }</main></> };
    let mut app = App::mount(tree(html! {})).await;
    let page = tree(html! { <><Last /><Slow /></> });
    assert_eq!(states_until(&mut app, page, "layout").await, ["layout"]);
}
