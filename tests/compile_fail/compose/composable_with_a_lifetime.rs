use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    count: i32,
}

#[component]
fn View(_: &Props) -> Html {
    html! {}
}

composable!(Badge<'a> = View);

fn main() {}
