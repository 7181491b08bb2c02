use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(concat, reverse, reverse)]
    items: Vec<u8>,
}

fn main() {}
