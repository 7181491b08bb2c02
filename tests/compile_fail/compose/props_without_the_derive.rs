use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties)]
struct Props {}

#[component]
fn View(_: &Props) -> Html {
    html! {}
}

composable!(Badge = View);

fn main() {}
