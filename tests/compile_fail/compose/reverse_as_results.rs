use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(results = reverse)]
    ask: Callback<(), u8>,
}

fn main() {}
