use bench_parts::{items, run};
use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    run(|choose| {
        let attrs = attrs! { data-testid="menu" onfocus={choose.reform(|_| "Focused")} };
        html! { <Menu::Root {attrs}>{ items(&choose) }</Menu::Root> }
    });
}
