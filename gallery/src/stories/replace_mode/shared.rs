use yew::prelude::*;

pub fn button(label: &str, action: impl Fn() + 'static) -> Html {
    html! { <button onclick={move |_| action()}>{ label }</button> }
}

pub fn preview(read: impl Fn() + 'static) -> Html {
    html! { <p class="card">{ "Sam Example: Lunch?" }{ button("Read", read) }</p> }
}

pub fn message(replies: u32) -> Html {
    html! {
        <div class="panel">
            <h4>{ "Lunch?" }</h4>
            <p>{ format!("Shall we say noon? Replies sent: {replies}") }</p>
        </div>
    }
}
