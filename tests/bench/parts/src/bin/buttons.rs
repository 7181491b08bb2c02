use bench_parts::{run, LABELS};
use yew::prelude::*;

fn main() {
    run(|choose| {
        let button = |label: &'static str| html! { <button onclick={choose.reform(move |_| label)}>{ label }</button> };
        LABELS.into_iter().map(button).collect()
    });
}
