use yew::prelude::*;
use yew_composition::prelude::*;

type Input = NodeRef;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    input: Input,
}

fn main() {}
