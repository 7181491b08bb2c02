use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::{component, use_viewport_width};

#[component]
pub fn App() -> Html {
    html! {
        <>
            <header><h3>{ "Recipes" }</h3><HeaderOutlet /></header>
            <Article />
        </>
    }
}

#[component]
fn Article() -> Html {
    let narrow = use_viewport_width() < 600;
    html! {
        <div class="page">
            <p>{ "Toast the bread. Butter it. Serve warm." }</p>
            <div><HeaderContent inline={narrow}><Like /></HeaderContent></div>
        </div>
    }
}

#[component]
fn Like() -> Html {
    let likes = use_state(|| 0);
    let label = format!("Like ({})", *likes);
    html! { <button onclick={move |_| likes.set(*likes + 1)}>{ label }</button> }
}
