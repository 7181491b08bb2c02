//! The rule `stable`.

use tests::{App, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct BellProps {
    #[compose(own)]
    renders: Log,
    #[prop_or_default]
    #[compose(stable)]
    onring: Callback<()>,
    #[prop_or_default]
    #[compose(stable)]
    onecho: Option<Callback<()>>,
}

#[component]
fn BellView(props: &BellProps) -> Html {
    props.renders.callback("render").emit(());
    let (onring, onecho) = (props.onring.clone(), props.onecho.clone());
    let onclick = move |_| std::iter::once(&onring).chain(&onecho).for_each(|it| it.emit(()));
    html! { <button {onclick} /> }
}

composable!(Bell = BellView);

#[wasm_bindgen_test]
async fn new_handlers_are_called_in_order_and_render_nothing() {
    let log = Log::default();
    let own = log.callback("own");
    let tree = |[near, far, echo]: [&'static str; 3]| {
        html! {
            <Bell::Provider onring={log.callback(far)} onecho={log.callback(echo)}>
                <Bell::Provider onring={log.callback(near)}>
                    <Bell::Root renders={&log} onring={&own} />
                </Bell::Provider>
            </Bell::Provider>
        }
    };
    let mut app = App::mount(tree(["near 1", "far 1", "echo 1"])).await;
    app.render(tree(["near 2", "far 2", "echo 2"])).await;
    app.click("button").await;
    assert_eq!(log.take(), ["render", "own", "near 2", "far 2", "echo 2"]);
}

#[wasm_bindgen_test]
async fn a_handler_that_goes_and_returns_is_seen_to() {
    let log = Log::default();
    let tree = |echo: Option<&'static str>| {
        html! {
            <Bell::Provider onecho={echo.map(|echo| log.callback(echo))}>
                <Bell::Root renders={&log} />
            </Bell::Provider>
        }
    };
    let mut app = App::mount(tree(Some("first"))).await;
    for echo in [None, Some("second")] {
        app.render(tree(echo)).await;
        app.click("button").await;
    }
    assert_eq!(log.take(), ["render", "render", "render", "second"]);
}
