use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    style: &'static str,
}

fn main() {}
