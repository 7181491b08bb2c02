//! `mount_when`, and the other ways in which our components show nothing.

use tests::{App, Counter};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
#[compose(mount_when = is_open)]
struct NoteProps {
    #[prop_or_default]
    #[compose(or)]
    open: bool,
}

fn is_open(props: &NoteProps, _: &Chain<NoteProps>) -> bool {
    props.open
}

#[component]
fn NoteView(_: &NoteProps) -> Html {
    html! { <Counter id="note" /> }
}

composable!(Note = NoteView);

#[wasm_bindgen_test]
async fn the_component_exists_only_while_the_condition_holds() {
    let tree = |open: bool| html! { <Note::Provider {open}><Note::Root /></Note::Provider> };
    let mut app = App::mount(tree(false)).await;
    assert_eq!(app.root.inner_html(), "");
    app.render(tree(true)).await;
    app.click("#note").await;
    assert_eq!(app.text("#note"), "note1");
    app.render(tree(false)).await;
    assert_eq!(app.root.inner_html(), "");
    app.render(tree(true)).await;
    assert_eq!(app.text("#note"), "note0");
}

#[wasm_bindgen_test]
async fn the_condition_sees_every_link() {
    #[derive(PartialEq, Properties, Compose)]
    #[compose(mount_when = Self::has_expected_chain)]
    struct StepProps {
        #[prop_or_default]
        step: u8,
    }

    impl StepProps {
        fn has_expected_chain(&self, chain: &Chain<Self>) -> bool {
            let step = |given: &Given<Self>| given.step;
            self.step == 3
                && chain.own().step == Some(1)
                && chain.providers().map(step).eq([None, Some(3)])
                && chain.links().map(step).eq([Some(1), None, Some(3)])
                && chain.defaults().map(step).eq([Some(2)])
        }
    }

    #[component]
    fn StepView(props: &StepProps) -> Html {
        html! { <i>{ props.step }</i> }
    }

    composable!(Step = StepView);
    let app = App::mount(html! {
        <Step::Provider step={4}><Step::Scoped step={3}><Step::Defaults step={2}><Step::Provider>
            <Step::Root step={1} /><Step::Root />
        </Step::Provider></Step::Defaults></Step::Scoped></Step::Provider>
    })
    .await;
    assert_eq!(app.texts("i"), ["3"]);
}

/// Goes from each state of two conditional siblings and `middle` to each other state.
async fn flip_between_siblings(middle: fn(bool) -> Html, around: fn(bool, Html) -> Html) {
    let flags = |state: u8| [1, 2, 4].map(|bit| state & bit != 0);
    let tree = |[before, open, after]: [bool; 3]| {
        let siblings = html! {
            <p>if before { <span>{ "<" }</span> } { middle(open) } if after { <i>{ ">" }</i> }</p>
        };
        around(open, siblings)
    };
    let mut app = App::mount(tree(flags(0))).await;
    for state in (0..8).flat_map(|from| (0..8).flat_map(move |to| [from, to])).map(flags) {
        app.render(tree(state)).await;
        let shown = ["<", "note0", ">"].into_iter().zip(state).filter(|(_, shown)| *shown);
        assert_eq!(app.text("p"), shown.map(|(text, _)| text).collect::<String>());
    }
}

#[wasm_bindgen_test]
async fn a_root_flips_between_conditional_siblings() {
    flip_between_siblings(|open| html! { <Note::Root {open} /> }, |_, tree| tree).await;
}

#[wasm_bindgen_test]
async fn a_provider_flips_a_root_between_conditional_siblings() {
    flip_between_siblings(
        |_| html! { <Note::Root /> },
        |open, tree| html! { <Note::Provider {open}>{ tree }</Note::Provider> },
    )
    .await;
}

#[wasm_bindgen_test]
async fn a_provider_empties_between_conditional_siblings() {
    flip_between_siblings(
        |open| html! { <Note::Provider>if open { <Counter id="note" /> }</Note::Provider> },
        |_, tree| tree,
    )
    .await;
}
