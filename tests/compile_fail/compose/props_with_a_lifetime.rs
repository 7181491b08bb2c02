use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(Compose)]
struct Props<'a> {
    children: &'a Html,
}

fn main() {}
