//! Each rule that a field can name, over the chain own, near, far.

use std::collections::BTreeMap;

use tests::{App, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

/// The text that `$show` makes of a field `value`, merged from three links by its attributes.
macro_rules! merged {
    ($(#[$attribute:meta])* $name:ident: $type:ty, $values:expr, $show:expr) => {{
        #[derive(PartialEq, Properties, Compose)]
        struct Props {
            $(#[$attribute])*
            $name: $type,
        }

        #[component]
        fn View(props: &Props) -> Html {
            let show: fn(&$type) -> Html = $show;
            html! { <p>{ show(&props.$name) }</p> }
        }

        composable!(Parts = View);
        let [own, near, far]: [$type; 3] = $values;
        let tree = html! {
            <Parts::Provider $name={far}><Parts::Provider><Parts::Provider $name={near}>
                <Parts::Root $name={own} />
            </Parts::Provider></Parts::Provider></Parts::Provider>
        };
        App::mount(tree).await.text("p")
    }};
    ($(#[$attribute:meta])* $name:ident: $type:ty, $values:expr) => {
        merged!($(#[$attribute])* $name: $type, $values, |value| format!("{value:?}").into())
    };
}

pub(crate) use merged;

#[wasm_bindgen_test]
async fn one_link_is_picked_by_its_place_among_those_that_give_the_prop() {
    assert_eq!(merged!(#[compose(nearest)] value: u8, [1, 2, 3]), "1");
    assert_eq!(merged!(#[compose(outermost)] value: u8, [1, 2, 3]), "3");
    assert_eq!(merged!(#[prop_or_default] #[compose(index = 1)] value: u8, [1, 2, 3]), "2");
    assert_eq!(merged!(#[prop_or_default] #[compose(index = 2)] value: u8, [1, 2, 3]), "3");
    assert_eq!(merged!(#[prop_or_default] #[compose(index = 3)] value: u8, [1, 2, 3]), "0");
    assert_eq!(merged!(#[compose(nearest)] value: Option<u8>, [None, Some(2), None]), "None");
}

#[wasm_bindgen_test]
async fn a_link_is_picked_by_its_other_props() {
    #[derive(PartialEq, Properties, Compose)]
    struct AlertProps {
        #[prop_or_default]
        urgent: bool,
        #[prop_or("-")]
        #[compose(first_when = is_urgent)]
        first: &'static str,
        #[prop_or("-")]
        #[compose(last_when = |link| link.urgent == Some(true))]
        last: &'static str,
    }

    fn is_urgent(link: &Given<AlertProps>) -> bool {
        link.urgent == Some(true)
    }

    #[component]
    fn AlertView(props: &AlertProps) -> Html {
        html! { <p>{ props.first }{ props.last }</p> }
    }

    composable!(Alert = AlertView);
    let tree = |urgent: bool| {
        html! {
            <Alert::Defaults first="default">
                <Alert::Provider first="d" last="d">
                    <Alert::Provider {urgent} first="c" last="c">
                        <Alert::Provider {urgent} first="b" last="b">
                            <Alert::Provider {urgent}>
                                <Alert::Root first="a" last="a" />
                            </Alert::Provider>
                        </Alert::Provider>
                    </Alert::Provider>
                </Alert::Provider>
            </Alert::Defaults>
        }
    };
    let mut app = App::mount(tree(true)).await;
    assert_eq!(app.text("p"), "bc");
    app.render(tree(false)).await;
    assert_eq!(app.text("p"), "default-");
}

#[wasm_bindgen_test]
async fn lists_texts_and_maps_join() {
    let lists = [vec![1], vec![2, 1], vec![3]];
    assert_eq!(merged!(#[compose(concat)] value: Vec<u8>, lists), "[1, 2, 1, 3]");
    let texts = ["a", "b", "c"].map(AttrValue::from);
    assert_eq!(
        merged!(#[compose(join = "/")] value: AttrValue, texts, |text| text.into()),
        "a/b/c"
    );
    let maps = [(1, 'a'), (2, 'b'), (1, 'c')].map(|entry| BTreeMap::from([entry]));
    assert_eq!(merged!(#[compose(merge)] value: BTreeMap<u8, char>, maps), "{1: 'c', 2: 'b'}");
}

#[wasm_bindgen_test]
async fn flags_and_numbers_fold() {
    assert_eq!(merged!(#[compose(and)] value: bool, [true, false, true]), "false");
    assert_eq!(merged!(#[compose(or)] value: bool, [false, true, false]), "true");
    assert_eq!(merged!(#[compose(sum)] value: i32, [1, 2, 4]), "7");
    assert_eq!(merged!(#[compose(min)] value: char, ['b', 'a', 'c']), "'a'");
    assert_eq!(merged!(#[compose(max)] value: (u16, u8), [(2, 1), (2, 5), (1, 9)]), "(2, 5)");
    assert_eq!(merged!(#[compose(average)] value: f64, [1.0, 2.0, 4.5]), "2.5");
    assert_eq!(merged!(#[compose(min)] value: Option<u8>, [Some(2), None, Some(1)]), "Some(1)");
}

#[wasm_bindgen_test]
async fn no_number_panics() {
    assert_eq!(merged!(#[compose(sum)] value: u8, [200; 3]), "255");
    assert_eq!(merged!(#[compose(average)] value: u8, [255, 255, 254]), "254");
    assert_eq!(merged!(#[compose(sum)] value: f32, [1.0, f32::NAN, 2.0]), "NaN");
    assert_eq!(merged!(#[compose(max)] value: f32, [f32::NAN, 2.0, 1.0]), "2.0");
}

fn digits(values: &[u32]) -> u32 {
    values.iter().fold(0, |number, digit| number * 10 + digit)
}

#[wasm_bindgen_test]
async fn a_function_gets_the_chain() {
    assert_eq!(merged!(#[compose(with = digits)] value: u32, [1, 2, 3]), "123");
    let counted = merged!(
        #[compose(with = |all| Some(all.len()))] value: Option<usize>, [None, Some(0), None]
    );
    assert_eq!(counted, "Some(3)");
}

#[wasm_bindgen_test]
async fn reverse_reads_the_chain_from_outside() {
    let lists = [vec![1, 2], vec![3], vec![4]];
    assert_eq!(merged!(#[compose(concat, reverse)] value: Vec<u8>, lists), "[4, 3, 1, 2]");
    assert_eq!(merged!(#[compose(reverse, with = digits)] value: u32, [1, 2, 3]), "321");
    assert_eq!(merged!(#[compose(outermost)] #[compose(reverse)] value: u8, [1, 2, 3]), "1");
    assert_eq!(
        merged!(#[prop_or_default] #[compose(index = 0, reverse)] value: u8, [1, 2, 3]),
        "3"
    );
    let nodes = ["a", "b", "c"].map(Html::from);
    assert_eq!(merged!(#[compose(reverse)] value: Html, nodes, Html::clone), "cba");
}

#[wasm_bindgen_test]
async fn all_callbacks_are_called_and_their_results_merged() {
    type Ask = Callback<u32, u32>;
    let log = Log::default();
    let ask = || {
        [1, 2, 3].map(|factor| {
            let log = log.clone();
            Ask::from(move |value| {
                log.push(factor.to_string());
                value * factor
            })
        })
    };
    const SHOW: fn(&Ask) -> Html = |ask| ask.emit(2).into();
    assert_eq!(merged!(#[compose(results = nearest)] value: Ask, ask(), SHOW), "2");
    assert_eq!(log.take(), ["1", "2", "3"]);
    assert_eq!(merged!(#[compose(results = sum)] value: Ask, ask(), SHOW), "12");
    assert_eq!(merged!(#[compose(results = outermost)] value: Ask, ask(), SHOW), "6");
    assert_eq!(merged!(#[compose(results(with = digits))] value: Ask, ask(), SHOW), "246");
    assert_eq!(
        merged!(#[compose(results = with = digits, reverse)] value: Ask, ask(), SHOW),
        "642"
    );
}

#[wasm_bindgen_test]
async fn results_skip_absent_callbacks_and_absent_answers() {
    type Check = Option<Callback<(), Option<String>>>;
    let check = |error: Option<&'static str>| Some((move |()| error.map(String::from)).into());
    let errors = merged!(
        #[compose(results(join = ", "))] value: Check,
        [check(Some("too short")), None, check(None)],
        |check| format!("{:?}", check.as_ref().map(|check| check.emit(()))).into()
    );
    assert_eq!(errors, "Some(Some(\"too short\"))");
}
