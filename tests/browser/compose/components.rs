//! The kinds of component and props that can be composed.
#![deny(warnings)]

use std::fmt::Display;
use std::rc::Rc;

use tests::{App, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

use crate::badge::{Badge, BadgeProps};

#[wasm_bindgen_test]
async fn root_and_providers_take_the_same_literals_and_closures_as_the_component() {
    let log = Log::default();
    let (own, far) = (log.clone(), log.clone());
    let app = App::mount(html! {
        <Badge::Provider class="c d" label="x" title="t" onclick={move |_| far.push("far")}>
            <Badge::Root id={String::from("a")} class="a b" onclick={move |_| own.push("own")} />
        </Badge::Provider>
    })
    .await;
    app.click("#a[title=t][class='a b c d']").await;
    assert_eq!(log.take(), ["own", "far"]);
}

#[wasm_bindgen_test]
async fn a_struct_component_is_composed() {
    struct Plain;

    impl Component for Plain {
        type Message = ();
        type Properties = BadgeProps;

        fn create(_: &Context<Self>) -> Self {
            Self
        }

        fn view(&self, ctx: &Context<Self>) -> Html {
            html! { <i>{ ctx.props().count }</i> }
        }
    }

    composable!(Tally = Plain);
    let tree = |count: i32| {
        html! { <Tally::Provider {count}><Tally::Root id="a" count={1} /></Tally::Provider> }
    };
    let mut app = App::mount(tree(2)).await;
    assert_eq!(app.text("i"), "3");
    app.render(tree(3)).await;
    assert_eq!(app.text("i"), "4");
}

#[derive(PartialEq, Properties, Compose)]
struct ListProps<T: PartialEq>
where
    T: Display,
{
    #[compose(own)]
    first: T,
    #[prop_or_default]
    #[compose(concat)]
    items: Vec<T>,
    #[prop_or_default]
    onpick: Callback<T>,
}

#[component]
fn ListView<T: Clone + PartialEq + Display + 'static>(props: &ListProps<T>) -> Html {
    let first = props.first.clone();
    let onclick = props.onpick.reform(move |_| first.clone());
    html! { <p {onclick}>{ &props.first }{ for &props.items }</p> }
}

composable!(List<T: Clone + PartialEq> = ListView<T> where T: Display);
composable!(Letters = ListView<char>);

#[wasm_bindgen_test]
async fn each_type_of_a_generic_component_has_its_own_providers() {
    let log = Log::default();
    let app = App::mount(html! {
        <List::Provider<u8> items={vec![3]} onpick={log.describe(|item: u8| item.to_string())}>
            <List::Scoped<char> items={vec!['b']}>
                <Letters::Provider items={vec!['z']}>
                    <List::Root<u8> first={1} items={vec![2]} />
                    <List::Root<char> first={'a'} />
                    <Letters::Root first={'y'} />
                </Letters::Provider>
            </List::Scoped<char>>
        </List::Provider<u8>>
    })
    .await;
    assert_eq!(app.texts("p"), ["123", "ab", "yz"]);
    app.click("p:first-child").await;
    assert_eq!(log.take(), ["1"]);
}

#[wasm_bindgen_test]
async fn a_parameter_needs_only_the_bounds_that_its_fields_need() {
    #[derive(PartialEq)]
    struct NotClone(u8);

    #[derive(PartialEq, Properties, Compose)]
    struct RowProps<T: PartialEq, const COPIES: usize> {
        row: Rc<T>,
    }

    #[component]
    fn RowView<const COPIES: usize>(props: &RowProps<NotClone, COPIES>) -> Html {
        html! { <i>{ props.row.0.to_string().repeat(COPIES) }</i> }
    }

    composable!(Row<const COPIES: usize> = RowView<COPIES>);
    let app = App::mount(html! {
        <Row::Provider<3> row={Rc::new(NotClone(2))}>
            <Row::Root<3> row={Rc::new(NotClone(1))} />
        </Row::Provider<3>>
    })
    .await;
    assert_eq!(app.text("i"), "222");
}

/// A library's view of things: its parts are private, and it names nothing from a prelude.
#[deny(missing_docs)]
mod library {
    pub use parts::Parts::{Provider, Root};

    mod parts {
        #[derive(PartialEq, yew::Properties, yew_composition::Compose)]
        pub struct InputProps {
            pub name: Option<yew::AttrValue>,
            pub size: u8,
            #[prop_or_else(|| "text".into())]
            pub r#type: yew::AttrValue,
            #[prop_or_default]
            pub kids: u8,
            #[prop_or_default]
            secret: Secret,
        }

        #[derive(Clone, Default, PartialEq)]
        struct Secret(u8);

        #[yew::component]
        pub fn InputView(props: &InputProps) -> yew::Html {
            let InputProps { name, size, r#type, kids, secret } = props;
            let name = name.as_deref();
            yew::html! { <i>{ format!("{name:?} {size} {type} {kids} {}", secret.0) }</i> }
        }

        yew_composition::composable!(
            /// The parts of an input.
            pub Parts = InputView
        );
    }
}

#[wasm_bindgen_test]
async fn a_library_can_export_the_parts_alone() {
    let app = App::mount(html! {
        <>
            <library::Root size={1} name={None} />
            <library::Provider r#type="date" kids={2}>
                <library::Root name="when" size={3} />
            </library::Provider>
        </>
    })
    .await;
    assert_eq!(app.texts("i"), ["None 1 text 0 0", "Some(\"when\") 3 date 2 0"]);
}

#[wasm_bindgen_test]
async fn props_can_be_built_ahead_and_spread() {
    type RootProps = <Badge::Root as Component>::Properties;
    let props = yew::props!(RootProps { id: "a", count: 1 });
    let app = App::mount(html! { <Badge::Root label="spread" ..props /> }).await;
    assert_eq!(app.text("#a"), "spread1");
}
