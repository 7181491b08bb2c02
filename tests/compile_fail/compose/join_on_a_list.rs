use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(join = "/")]
    items: Vec<u8>,
}

fn main() {}
