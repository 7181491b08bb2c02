use bench_parts::{buttons_in_outlet, run};
use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    run(|choose| {
        html! { <>
            <PageTitle text="Invoice" />
            <HeadContent><meta name="description" content="An invoice" /></HeadContent>
            { buttons_in_outlet(&choose) }
        </> }
    });
}
