use bench_parts::{items, run};
use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    run(|choose| html! { <Menu::Bar>{ items(&choose) }</Menu::Bar> });
}
