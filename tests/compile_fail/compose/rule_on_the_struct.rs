use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
#[compose(sum)]
struct Props {
    count: i32,
}

fn main() {}
