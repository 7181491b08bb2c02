use yew::prelude::*;

pub const TABS: [&str; 2] = ["Seats", "Domains"];

pub fn tab_buttons(open: &UseStateHandle<&'static str>) -> Html {
    let button = |tab: &'static str| {
        let (is_open, open) = (**open == tab, open.clone());
        html! {
            <button aria-pressed={is_open.to_string()} onclick={move |_| open.set(tab)}>{ tab }</button>
        }
    };
    html! { <div class="actions">{ for TABS.map(button) }</div> }
}

pub fn add_button(name: &str, count: &UseStateHandle<u32>) -> Html {
    let count = count.clone();
    let label = format!("Add {}", name.to_ascii_lowercase());
    html! { <button onclick={move |_| count.set(*count + 1)}>{ label }</button> }
}
