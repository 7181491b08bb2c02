use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(results = sum)]
    ask: Callback<(), bool>,
}

fn main() {}
