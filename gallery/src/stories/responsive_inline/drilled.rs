use yew::prelude::*;

use crate::kit::{component, use_viewport_width};

#[component]
pub fn App() -> Html {
    let narrow = use_viewport_width() < 600;
    let likes = use_state(|| 0);
    let like = html! { <Like {likes} /> };
    html! {
        <>
            <header>
                <h3>{ "Recipes" }</h3>
                if !narrow { { like.clone() } }
            </header>
            <Article actions={narrow.then_some(like)} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ArticleProps {
    actions: Option<Html>,
}

#[component]
fn Article(props: &ArticleProps) -> Html {
    html! {
        <div class="page">
            <p>{ "Toast the bread. Butter it. Serve warm." }</p>
            <div>{ props.actions.clone() }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct LikeProps {
    likes: UseStateHandle<u32>,
}

#[component]
fn Like(props: &LikeProps) -> Html {
    let likes = props.likes.clone();
    let label = format!("Like ({})", *likes);
    html! { <button onclick={move |_| likes.set(*likes + 1)}>{ label }</button> }
}
