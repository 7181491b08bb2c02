use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq)]
struct Draft;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    draft: Draft,
}

fn main() {}
