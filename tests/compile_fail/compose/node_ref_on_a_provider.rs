use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    input: NodeRef,
}

#[component]
fn View(_: &Props) -> Html {
    html! {}
}

composable!(Badge = View);

fn main() {
    let _ = html! { <Badge::Scoped input={NodeRef::default()} /> };
}
