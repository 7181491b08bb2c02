use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(merge)]
    pairs: Vec<(u8, u8)>,
}

fn main() {}
