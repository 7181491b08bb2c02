//! What the two versions of a small app share: two contexts, and a page with a counter and a list.

use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Theme(pub &'static str);

#[derive(Clone, PartialEq)]
pub struct Account(pub AttrValue);

#[component]
pub fn Greeting() -> Html {
    let (theme, account) = (use_context::<Theme>(), use_context::<Account>());
    html! { <h1 class={theme.map(|theme| theme.0)}>{ account.map(|account| account.0) }</h1> }
}

pub fn add_button(count: &UseStateHandle<u32>) -> Html {
    let count = count.clone();
    html! { <button onclick={move |_| count.set(*count + 1)}>{ "Add" }</button> }
}

pub fn page(count: u32) -> Html {
    html! { <main><Greeting /><ul>for id in 0..count { <li key={id}>{ id }</li> }</ul></main> }
}
