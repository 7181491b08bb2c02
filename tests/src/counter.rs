use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CounterProps {
    pub id: AttrValue,
}

/// A button that shows its id and its clicks, as in `a2`: proof that state and handlers survive.
#[component]
pub fn Counter(props: &CounterProps) -> Html {
    let clicks = use_state(|| 0);
    let text = format!("{}{}", props.id, *clicks);
    html! { <button id={&props.id} onclick={move |_| clicks.set(*clicks + 1)}>{ text }</button> }
}
