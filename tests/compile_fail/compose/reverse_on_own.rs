use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(own, reverse)]
    id: AttrValue,
}

fn main() {}
