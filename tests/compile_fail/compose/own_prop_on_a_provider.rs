use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(own)]
    id: AttrValue,
}

#[component]
fn View(_: &Props) -> Html {
    html! {}
}

composable!(Badge = View);

fn main() {
    let _ = html! { <Badge::Provider id="a" /> };
}
