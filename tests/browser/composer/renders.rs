use tests::{Log, Probe};
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(PartialEq, Properties)]
struct ConsumerProps {
    log: Log,
}

#[component]
fn Consumer<T: Clone + PartialEq + 'static>(props: &ConsumerProps) -> Html {
    use_context::<T>().unwrap();
    props.log.push(std::any::type_name::<T>());
    html! { <i /> }
}

fn children(log: &Log, text: &'static str) -> Html {
    html! { <><Consumer<u8> {log} /><Consumer<u16> {log} />{ text }</> }
}

fn by_hand(log: &Log, (outer, inner, text): (u8, u16, &'static str)) -> Html {
    html! {
        <main>
            <ContextProvider<u8> context={outer}>
                <Probe {log} name="between">
                    <ContextProvider<u16> context={inner}>{ children(log, text) }</ContextProvider<u16>>
                </Probe>
            </ContextProvider<u8>>
        </main>
    }
}

fn by_composer(log: &Log, (outer, inner, text): (u8, u16, &'static str)) -> Html {
    composed(providers![outer, <Probe {log} name="between" />, inner], children(log, text))
}

#[wasm_bindgen_test]
async fn dom_and_renders_equal_those_of_nesting_by_hand() {
    let (hand_log, log) = (Log::default(), Log::default());
    let (mut hand, mut app) = (App::mount(html! {}).await, App::mount(html! {}).await);
    // The probe in between renders when anything in its children differs.
    for (values, expected) in [
        ((1, 1, "a"), &["between", "u16", "u8"][..]),
        ((1, 1, "a"), &[]),
        ((2, 1, "a"), &["u8"]),
        ((2, 2, "a"), &["between", "u16"]),
        ((2, 2, "b"), &["between"]),
    ] {
        hand.render(by_hand(&hand_log, values)).await;
        app.render(by_composer(&log, values)).await;
        for log in [&hand_log, &log] {
            let mut renders = log.take();
            renders.sort();
            assert_eq!(renders, expected, "{values:?}");
        }
        assert_eq!(app.root.inner_html(), hand.root.inner_html());
    }
}
