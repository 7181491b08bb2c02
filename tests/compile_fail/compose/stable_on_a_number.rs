use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(PartialEq, Properties, Compose)]
struct Props {
    #[compose(stable)]
    count: i32,
}

#[component]
fn View(_: &Props) -> Html {
    html! {}
}

composable!(Badge = View);

fn main() {
    let _ = html! { <Badge::Root count={1} /> };
}
