use yew::prelude::*;
use yew_composition::prelude::*;

struct Draft;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    onsave: Callback<Draft>,
}

fn main() {}
