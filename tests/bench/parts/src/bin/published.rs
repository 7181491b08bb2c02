use bench_parts::{buttons_in_outlet, run};
use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(Clone, PartialEq)]
struct Title(&'static str);

#[component]
fn Heading() -> Html {
    let title = use_published::<Title>();
    html! { <h1>{ title.map_or("", |title| title.0) }</h1> }
}

fn main() {
    run(|choose| {
        html! { <>
            <Heading />
            <Publish<Title> value={Title("Invoice")} />
            { buttons_in_outlet(&choose) }
        </> }
    });
}
