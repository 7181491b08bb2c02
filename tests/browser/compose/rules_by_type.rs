//! The rule of a field that names none, over the chain own, near, far.

use tests::{App, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew::{CallbackRef, CallbackRefMut};
use yew_composition::prelude::*;

use crate::rules::merged;

#[wasm_bindgen_test]
async fn for_most_types_the_outermost_wins() {
    assert_eq!(merged!(value: Vec<u8>, [vec![1], vec![2], vec![3]]), "[3]");
    assert_eq!(merged!(value: Option<u8>, [Some(1), Some(2), None]), "None");
    assert_eq!(merged!(value: String, ["a", "b", "c"].map(String::from)), "\"c\"");
    let answers = [1, 2, 3].map(|answer| Callback::from(move |()| answer));
    assert_eq!(merged!(value: Callback<(), u8>, answers, |ask| ask.emit(()).into()), "3");
}

#[wasm_bindgen_test]
async fn a_type_keeps_its_rule_behind_an_alias_and_in_an_option() {
    type Names = Classes;
    let names = ["a", "b", "c"].map(Classes::from);
    assert_eq!(merged!(value: Names, names, |names| names.to_string().into()), "a b c");
    let nodes = [Some("a".into()), Some("b".into()), None];
    assert_eq!(merged!(value: Option<Html>, nodes, |html| html.clone().unwrap()), "ab");
}

#[wasm_bindgen_test]
async fn every_kind_of_handler_is_called() {
    let log = Log::default();
    let handlers = [Some(log.callback("a")), None, Some(log.callback("c"))];
    merged!(value: Option<Callback<()>>, handlers, |handler| {
        handler.as_ref().unwrap().emit(());
        html! {}
    });
    assert_eq!(log.take(), ["a", "c"]);

    let readers = ["a", "b", "c"].map(|name| CallbackRef::from(move |log: &Log| log.push(name)));
    let read = merged!(value: CallbackRef<Log>, readers, |reader| {
        let log = Log::default();
        reader.emit(&log);
        log.take().concat().into()
    });
    assert_eq!(read, "abc");

    let writers = ['a', 'b', 'c'].map(|name| (move |text: &mut String| text.push(name)).into());
    let written = merged!(value: CallbackRefMut<String>, writers, |writer| {
        let mut text = String::new();
        writer.emit(&mut text);
        text.into()
    });
    assert_eq!(written, "abc");
}

#[wasm_bindgen_test]
async fn only_text_named_style_is_joined_as_css() {
    let styles = [Some("top: 0;".into()), None, Some("left: 0".into())];
    assert_eq!(merged!(style: Option<String>, styles), "Some(\"top: 0; left: 0\")");
    assert_eq!(merged!(style: u8, [1, 2, 3]), "3");
}

#[derive(PartialEq, Properties, Compose)]
struct PanelProps {
    #[prop_or_default]
    style: AttrValue,
    #[prop_or_default]
    children: Children,
}

#[component]
fn PanelView(props: &PanelProps) -> Html {
    let items = props.children.iter().map(|child| html! { <li>{ child }</li> });
    html! { <ul style={&props.style}>{ for items }</ul> }
}

composable!(Panel = PanelView);

#[wasm_bindgen_test]
async fn the_later_declaration_wins_in_the_browser() {
    let app = App::mount(html! {
        <Panel::Provider style="color: blue">
            <Panel::Root style="color: red; top: 1px" />
        </Panel::Provider>
    })
    .await;
    let style = |name| app.find("ul").style().get_property_value(name).unwrap();
    assert_eq!([style("color"), style("top")], ["blue", "1px"]);
}

#[wasm_bindgen_test]
async fn kids_become_further_children() {
    let app = App::mount(html! {
        <Panel::Provider kids={html! { "c" }}>
            <Panel::Root><i>{ "a" }</i><i>{ "b" }</i></Panel::Root>
        </Panel::Provider>
    })
    .await;
    assert_eq!(app.texts("li"), ["a", "b", "c"]);
}
