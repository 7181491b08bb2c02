use yew::prelude::*;

use crate::kit::component;

#[derive(Clone, PartialEq)]
pub struct Loading(pub bool);

#[derive(Clone, PartialEq)]
pub struct User(pub String);

#[derive(Clone, PartialEq)]
pub struct Theme(pub String);

#[component]
pub fn Page() -> Html {
    let clicks = use_state(|| 0);
    let label = format!("Clicks: {}", *clicks);
    html! {
        <>
            <header>
                <Greeting />
                <button onclick={move |_| clicks.set(*clicks + 1)}>{ label }</button>
            </header>
            <div class="page"><Swatch /><Status /></div>
        </>
    }
}

#[component]
fn Greeting() -> Html {
    let User(name) = use_context().expect("a user");
    html! { <h3>{ format!("Hello, {name}") }</h3> }
}

#[component]
fn Swatch() -> Html {
    let Theme(theme) = use_context().expect("a theme");
    html! { <p class={classes!("panel", &theme)}>{ format!("The theme is {theme}.") }</p> }
}

#[component]
fn Status() -> Html {
    let Loading(loading) = use_context().expect("a loading state");
    html! { if loading { <p class="note">{ "Fetching…" }</p> } else { <p>{ "Up to date." }</p> } }
}
