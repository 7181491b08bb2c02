use bench_parts::{items, run};
use yew::prelude::*;
use yew_composition::prelude::*;

fn main() {
    run(|choose| {
        let context = Menu::ButtonRenderer::new(|it| html! { <button>{ it.content() }</button> });
        html! {
            <ContextProvider<Menu::ButtonRenderer> {context}>
                <Menu::Root>{ items(&choose) }</Menu::Root>
            </ContextProvider<Menu::ButtonRenderer>>
        }
    });
}
