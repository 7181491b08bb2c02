use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(sum)]
    label: AttrValue,
}

fn main() {}
