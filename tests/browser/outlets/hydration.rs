use tests::Console;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[component]
fn Count() -> Html {
    let header = use_outlet::<Header>();
    html! { if header.is_mounted() { <output>{ header.content_count() }</output> } }
}

fn tree() -> Html {
    html! { <>
        { content("a") }
        { outlet("bar") }
        <Outlet<Toolbar> class="tools" />
        <Suspense><p>{ content("b") }<Count /></p></Suspense>
        <Content<Toolbar>><Counter id="c" /></Content<Toolbar>>
        <main><HeaderContent inline=true><Counter id="d" /></HeaderContent></main>
    </> }
}

#[wasm_bindgen_test]
async fn content_replaces_the_servers_fallback_once() {
    let console = Console::capture();
    let app = App::hydrate(tree, |app| assert_eq!(app.root.text_content().unwrap(), "empty")).await;
    for id in ["#a", "#b", "#c", "#d"] {
        app.click(id).await;
    }
    assert_eq!(app.texts(".bar, .tools, output, main"), ["a1b1", "c1", "2", "d1"]);
    assert!(console.errors.is_empty());
}

#[wasm_bindgen_test]
async fn a_server_render_does_not_reach_a_mounted_outlet() {
    let mounted = mount([outlet("bar")]).await;
    let _hydrated =
        App::hydrate(|| content("a"), |_| assert_eq!(mounted.text(".bar"), "empty")).await;
    assert_eq!(mounted.text(".bar"), "a0");
}
