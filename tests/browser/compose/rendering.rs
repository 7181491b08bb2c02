//! What a change re-renders, and what keeps its state.

use std::rc::Rc;

use tests::{App, Counter, Log, Probe};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

use crate::badge::Badge;

#[wasm_bindgen_test]
async fn a_change_renders_the_target_once_and_nothing_in_between() {
    let log = Log::default();
    let tree = |count: i32| {
        html! {
            <Badge::Provider {count} renders={&log}>
                <Probe log={&log} name="outer">
                    <Badge::Provider count={10}>
                        <Probe log={&log} name="inner"><Badge::Root id="a" /></Probe>
                    </Badge::Provider>
                </Probe>
            </Badge::Provider>
        }
    };
    let mut app = App::mount(tree(1)).await;
    assert_eq!(log.take(), ["outer", "inner", "a"]);
    app.render(tree(2)).await;
    assert_eq!(log.take(), ["a"]);
    assert_eq!(app.text("#a"), "new12");
}

#[wasm_bindgen_test]
async fn a_target_whose_merged_props_stay_the_same_does_not_render() {
    let log = Log::default();
    let tree = |label: &'static str| {
        html! {
            <Badge::Defaults {label} renders={&log}>
                <Badge::Root id="follows" />
                // Its default `onclick` would be a new callback if it were made again.
                <Badge::Root id="own" label="own" />
                <Badge::Scoped renders={&log}><Badge::Root id="scoped" /></Badge::Scoped>
            </Badge::Defaults>
        }
    };
    let mut app = App::mount(tree("one")).await;
    log.take();
    app.render(tree("two")).await;
    assert_eq!(log.take(), ["follows"]);
}

#[wasm_bindgen_test]
async fn changes_that_cancel_out_render_nothing() {
    let log = Log::default();
    let (far, own) = (log.callback("far"), log.callback("own"));
    let tree = |shift: i32| {
        html! {
            <Badge::Provider count={shift} class="far" kids="!" onclick={&far} renders={&log}>
                <Probe log={&log} name="between">
                    <Badge::Root id="a" count={-shift} class="own" onclick={&own} />
                </Probe>
            </Badge::Provider>
        }
    };
    let mut app = App::mount(tree(1)).await;
    log.take();
    app.render(tree(2)).await;
    // The probe's children changed. The target saw no moment with one count old and one new.
    assert_eq!(log.take(), ["between"]);
}

#[derive(PartialEq, Properties, Compose)]
struct WatcherProps {
    log: Log,
    #[prop_or_default]
    tick: u8,
    #[prop_or_default]
    onping: Callback<()>,
}

#[component]
fn WatcherView(props: &WatcherProps) -> Html {
    let log = props.log.clone();
    use_effect_with(props.onping.clone(), move |_| log.push("new callback"));
    html! { <button onclick={props.onping.reform(drop)}>{ props.tick }</button> }
}

composable!(Watcher = WatcherView);

#[wasm_bindgen_test]
async fn a_merged_callback_stays_equal_while_its_parts_do() {
    let log = Log::default();
    let own = log.callback("own");
    let tree = |tick: u8, onping: &Callback<()>| {
        html! {
            <Watcher::Provider {tick} {onping}>
                <Watcher::Root log={&log} onping={&own} />
            </Watcher::Provider>
        }
    };
    let first = log.callback("first");
    let mut app = App::mount(tree(1, &first)).await;
    log.take();
    app.render(tree(2, &first)).await;
    assert_eq!(app.text("button"), "2");
    assert!(log.is_empty());

    app.render(tree(2, &log.callback("second"))).await;
    app.click("button").await;
    assert_eq!(log.take(), ["new callback", "own", "second"]);
}

#[wasm_bindgen_test]
async fn a_target_and_all_its_children_keep_their_state_as_kids_come_and_go() {
    let tree = |near: bool, far: bool| {
        let mut inner = html_nested! {
            <Badge::Provider>
                <Badge::Root id="a"><Counter id="own" /></Badge::Root>
            </Badge::Provider>
        };
        inner.get_mut().kids = near.then(|| html! { <Counter key="same" id="near" /> });
        let mut outer = html_nested! { <Badge::Provider>{ inner }</Badge::Provider> };
        outer.get_mut().kids = far.then(|| html! { <Counter key="same" id="far" /> });
        Html::from(outer)
    };
    let mut app = App::mount(tree(false, false)).await;
    let badge = app.find("#a");
    app.click("#own").await;
    app.render(tree(false, true)).await;
    app.click("#far").await;
    app.render(tree(true, true)).await;
    assert_eq!(app.texts("button"), ["own1", "near0", "far1"]);
    app.render(tree(true, false)).await;
    assert_eq!(app.texts("button"), ["own1", "near0"]);
    assert_eq!(app.find("#a"), badge);
}

#[wasm_bindgen_test]
async fn a_thousand_targets_follow_one_handler_with_one_render_each() {
    let (renders, clicks) = (Log::default(), Log::default());
    let targets: Html =
        (0..1000).map(|id| html! { <Badge::Root id={format!("n{id}")} /> }).collect();
    let tree = |onclick: Callback<MouseEvent>| {
        html! { <Badge::Provider {onclick} renders={&renders} children={targets.clone()} /> }
    };
    let mut app = App::mount(tree(clicks.callback("old"))).await;
    renders.take();
    app.render(tree(clicks.callback("new"))).await;
    assert_eq!(renders.take().len(), 1000);
    app.click("#n999").await;
    assert_eq!(clicks.take(), ["new"]);
}

#[wasm_bindgen_test]
async fn what_is_unmounted_holds_on_to_nothing() {
    let witness = Rc::new(());
    let handler = || {
        let witness = witness.clone();
        Callback::from(move |_: MouseEvent| drop(witness.clone()))
    };
    let mut app = App::mount(html! {
        <Badge::Provider>
            <Badge::Provider onclick={handler()}>
                <Badge::Root id="a" onclick={handler()} />
            </Badge::Provider>
        </Badge::Provider>
    })
    .await;
    assert_eq!(Rc::strong_count(&witness), 3);
    app.render(html! { <Badge::Provider /> }).await;
    assert_eq!(Rc::strong_count(&witness), 1);
}
