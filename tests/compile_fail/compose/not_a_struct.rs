use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(Compose)]
enum Props {
    Empty(Html),
}

fn main() {}
