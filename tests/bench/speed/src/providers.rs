//! Fifty contexts of different types, and a component that reads them all. Every value changes with
//! the version. `size` is the number of copies, as one alone is too quick for the clock.

use yew::prelude::*;
use yew_composition::prelude::*;

use crate::stage::Scene;

#[derive(Clone, PartialEq)]
struct Value<const N: u32>(u32);

macro_rules! nest {
    ($version:ident;) => { html! { <Reader /> } };
    ($version:ident; $first:literal $($rest:literal)*) => {
        html! {
            <ContextProvider<Value<$first>> context={Value($version)}
                children={nest!($version; $($rest)*)} />
        }
    };
}

macro_rules! variants {
    ($($n:literal)*) => {
        fn composed(version: u32) -> Html {
            html! {
                <ContextComposer contexts={providers![$(Value::<$n>(version)),*]}>
                    <Reader />
                </ContextComposer>
            }
        }

        fn nested(version: u32) -> Html {
            nest!(version; $($n)*)
        }

        #[component]
        fn Reader() -> Html {
            let values = [$(use_context::<Value<$n>>().expect("it is provided").0),*];
            html! { <p>{ values.iter().sum::<u32>() }</p> }
        }
    };
}

variants!(
    0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
    32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49
);

#[component]
pub fn Composed(scene: &Scene) -> Html {
    (0..scene.size).map(|_| composed(scene.version)).collect()
}

#[component]
pub fn Nested(scene: &Scene) -> Html {
    (0..scene.size).map(|_| nested(scene.version)).collect()
}
