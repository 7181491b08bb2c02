use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties)]
struct LeafProps {}

#[component]
fn Leaf(_: &LeafProps) -> Html {
    html! {}
}

fn main() {
    let _ = providers![
        AttrValue::from("fine"),
        <Leaf />,
    ];
}
