//! `use_callback_ref`.

use tests::{App, Console, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_composition::prelude::*;

type InputRef = Callback<Option<HtmlInputElement>>;

#[derive(PartialEq, Properties, Compose)]
struct FieldProps {
    #[prop_or("input")]
    tag: &'static str,
    /// Another id makes another element.
    #[prop_or("a")]
    id: &'static str,
    #[prop_or_default]
    title: &'static str,
    #[prop_or_default]
    input: InputRef,
    #[prop_or_default]
    frame: NodeRef,
}

#[component]
fn FieldView(props: &FieldProps) -> Html {
    let input = use_callback_ref(props.input.clone());
    html! {
        <p ref={&props.frame} title={props.title}>
            <@{props.tag} key={props.id} id={props.id} ref={input} />
        </p>
    }
}

composable!(Field = FieldView);

fn logging(log: &Log, name: &'static str) -> InputRef {
    log.describe(move |input: Option<HtmlInputElement>| {
        format!("{name}: {}", input.map_or("none".into(), |input| input.id()))
    })
}

#[wasm_bindgen_test]
async fn every_link_learns_when_the_element_comes_changes_and_goes() {
    let log = Log::default();
    let (own, far) = (logging(&log, "own"), logging(&log, "far"));
    let tree = |id: &'static str, title: &'static str| {
        html! {
            <Field::Provider input={&far} {id} {title}>
                <Field::Root input={&own} />
            </Field::Provider>
        }
    };
    let mut app = App::mount(tree("a", "")).await;
    assert_eq!(log.take(), ["own: a", "far: a"]);
    app.render(tree("a", "only the title changes")).await;
    assert!(log.is_empty());
    app.render(tree("b", "")).await;
    assert_eq!(log.take(), ["own: none", "far: none", "own: b", "far: b"]);
    app.render(html! {}).await;
    assert_eq!(log.take(), ["own: none", "far: none"]);
}

#[wasm_bindgen_test]
async fn each_new_callback_takes_over_from_the_old() {
    let (log, console) = (Log::default(), Console::capture());
    let tree = |name| html! { <Field::Root input={logging(&log, name)} /> };
    let mut app = App::mount(tree("even")).await;
    log.take();
    for [old, new] in [["even", "odd"], ["odd", "even"]].repeat(20) {
        app.render(tree(new)).await;
        assert_eq!(log.take(), [format!("{old}: none"), format!("{new}: a")]);
    }
    assert!(console.errors.is_empty());
}

#[wasm_bindgen_test]
async fn an_element_of_another_type_counts_as_absent() {
    let log = Log::default();
    let input = logging(&log, "own");
    let mut app = App::mount(html! { <Field::Root input={&input} /> }).await;
    app.render(html! { <Field::Root input={&input} tag="div" /> }).await;
    assert_eq!(log.take(), ["own: a", "own: none"]);
}

#[wasm_bindgen_test]
async fn an_inline_callback_that_sets_state_is_reported_instead_of_looping() {
    #[component]
    fn Careless() -> Html {
        let element = use_state(|| None::<HtmlInputElement>);
        let id = element.as_ref().map(|element| element.id());
        html! { <><Field::Root input={move |input| element.set(input)} /><i>{ id }</i></> }
    }

    let console = Console::capture();
    let app = App::mount(html! { <Careless /> }).await;
    assert_eq!(app.text("i"), "a");
    console.assert_one_error(&["use_callback_ref", "`use_callback`"]);
}

#[wasm_bindgen_test]
async fn a_node_ref_is_the_roots_own() {
    let frame = NodeRef::default();
    let tree = html! { <Field::Provider><Field::Root frame={&frame} /></Field::Provider> };
    let app = App::mount(tree).await;
    assert_eq!(frame.cast(), Some(app.find("p")));
}
