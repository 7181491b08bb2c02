//! Random chains, changed at random, against a model that knows nothing of the library.

use fastrand::Rng;
use tests::{App, Log};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_composition::prelude::*;

/// The model of one field: its rule over the values given, each with its link's `plain`.
type Model = fn(&[(i8, Option<i8>)]) -> Option<i8>;

/// Declares the props, and beside each rule its model, so that the two lists cannot drift apart.
macro_rules! sample {
    ($($(#[$rule:meta])? $name:ident => $model:expr,)+) => {
        #[derive(PartialEq, Properties, Compose)]
        struct SampleProps {
            #[compose(own)]
            renders: Log,
            #[compose(own)]
            depth: usize,
            $(#[prop_or(FALLBACK)] $(#[$rule])? $name: i8,)+
        }

        #[component]
        fn SampleView(props: &SampleProps) -> Html {
            props.renders.push(props.depth.to_string());
            html! { <p>{ format!("{:?}", [$(props.$name),+]) }</p> }
        }

        const MODELS: &[Model] = &[$($model),+];

        macro_rules! give {
            ($node:expr, $values:expr) => {{
                let (mut node, mut values) = ($node, $values.iter().copied());
                $(node.get_mut().$name = values.next().unwrap();)+
                Html::from(node)
            }};
        }
    };
}

const FALLBACK: i8 = 42;

sample! {
    plain => |chain| numbers(chain).next_back(),
    #[compose(nearest)] nearest => |chain| numbers(chain).next(),
    #[compose(index = 1)] second => |chain| numbers(chain).nth(1),
    #[compose(index = 1, reverse)] second_last => |chain| numbers(chain).nth_back(1),
    #[compose(first_when = is_positive)] first => |chain| of_positive_links(chain).next(),
    #[compose(last_when = is_positive)] last => |chain| of_positive_links(chain).next_back(),
    #[compose(min)] min => |chain| numbers(chain).min(),
    #[compose(max)] max => |chain| numbers(chain).max(),
    #[compose(sum)] sum => |chain| Some(total(chain)?.clamp(-128, 127) as i8),
    #[compose(average)] average => |chain| Some((total(chain)? / chain.len() as i32) as i8),
    #[compose(with = checksum)] ordered => |chain| {
        (!chain.is_empty()).then(|| checksum(&numbers(chain).collect::<Vec<_>>()))
    },
}

composable!(Sample = SampleView);

fn is_positive(link: &Given<SampleProps>) -> bool {
    link.plain > Some(0)
}

fn checksum(values: &[i8]) -> i8 {
    values.iter().fold(0, |sum, value| sum.wrapping_mul(3).wrapping_add(*value))
}

fn numbers(chain: &[(i8, Option<i8>)]) -> impl DoubleEndedIterator<Item = i8> + '_ {
    chain.iter().map(|(value, _)| *value)
}

fn of_positive_links(chain: &[(i8, Option<i8>)]) -> impl DoubleEndedIterator<Item = i8> + '_ {
    chain.iter().filter(|(_, plain)| *plain > Some(0)).map(|(value, _)| *value)
}

fn total(chain: &[(i8, Option<i8>)]) -> Option<i32> {
    numbers(chain).map(i32::from).reduce(|total, value| total + value)
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Provider,
    Scoped,
    Defaults,
}

/// A provider with one target in it, and then the next level.
#[derive(Debug)]
struct Level {
    kind: Kind,
    provided: Vec<Option<i8>>,
    own: Vec<Option<i8>>,
}

fn random_value(rng: &mut Rng) -> Option<i8> {
    rng.bool().then(|| rng.i8(..))
}

fn random_level(rng: &mut Rng) -> Level {
    let kinds = [Kind::Provider, Kind::Provider, Kind::Provider, Kind::Defaults, Kind::Scoped];
    let kind = rng.choice(kinds).unwrap();
    let mut values = || MODELS.iter().map(|_| random_value(rng)).collect();
    Level { kind, provided: values(), own: values() }
}

fn tree(levels: &[Level], renders: &Log) -> Html {
    levels.iter().enumerate().rfold(html! {}, |inner, (depth, level)| {
        let target = give!(html_nested! { <Sample::Root {renders} {depth} /> }, level.own);
        let (children, values) = (html! { <>{ target }{ inner }</> }, &level.provided);
        match level.kind {
            Kind::Provider => give!(html_nested! { <Sample::Provider {children} /> }, values),
            Kind::Scoped => give!(html_nested! { <Sample::Scoped {children} /> }, values),
            Kind::Defaults => give!(html_nested! { <Sample::Defaults {children} /> }, values),
        }
    })
}

/// What the target of the last of `levels` shows.
fn expected_in(levels: &[Level]) -> String {
    let scope = levels.iter().rposition(|level| level.kind == Kind::Scoped).unwrap_or(0);
    let (defaults, providers): (Vec<_>, Vec<_>) =
        levels[scope..].iter().rev().partition(|level| level.kind == Kind::Defaults);
    let mut links = vec![&levels.last().unwrap().own];
    links.extend(providers.iter().map(|level| &level.provided));
    let values = MODELS.iter().enumerate().map(|(field, model)| {
        let chain: Vec<_> = links.iter().filter_map(|link| Some((link[field]?, link[0]))).collect();
        let default = defaults.iter().find_map(|level| level.provided[field]);
        model(&chain).or(default).unwrap_or(FALLBACK)
    });
    format!("{:?}", values.collect::<Vec<_>>())
}

fn expected(levels: &[Level]) -> Vec<String> {
    (1..=levels.len()).map(|depth| expected_in(&levels[..depth])).collect()
}

#[wasm_bindgen_test]
async fn targets_show_what_the_model_says_and_render_only_when_that_changes() {
    for seed in 0..200 {
        let (mut rng, renders) = (Rng::with_seed(seed), Log::default());
        let mut levels: Vec<_> = (0..rng.usize(1..8)).map(|_| random_level(&mut rng)).collect();
        let mut app = App::mount(tree(&levels, &renders)).await;
        assert_eq!(app.texts("p"), expected(&levels), "seed {seed}: {levels:?}");

        for _ in 0..10 {
            let before = expected(&levels);
            for _ in 0..rng.usize(1..4) {
                let level = rng.choice(&mut levels).unwrap();
                let values = if rng.bool() { &mut level.own } else { &mut level.provided };
                values[rng.usize(..MODELS.len())] = random_value(&mut rng);
            }
            renders.take();
            app.render(tree(&levels, &renders)).await;

            let after = expected(&levels);
            assert_eq!(app.texts("p"), after, "seed {seed}: {levels:?}");
            let changed = (0..levels.len()).filter(|depth| before[*depth] != after[*depth]);
            let mut rendered = renders.take();
            rendered.sort();
            let changed: Vec<_> = changed.map(|depth| depth.to_string()).collect();
            assert_eq!(rendered, changed, "seed {seed}: {levels:?}");
        }
    }
}
