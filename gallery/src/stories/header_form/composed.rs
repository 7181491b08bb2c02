use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::*;
use crate::kit::component;
use crate::stories::forms::Field;

#[component]
pub fn App() -> Html {
    html! { <><TopBar /><Editor /></> }
}

#[component]
fn TopBar() -> Html {
    html! { <header><h3>{ "Blog" }</h3><HeaderOutlet class="actions" /></header> }
}

#[component]
fn Editor() -> Html {
    let post = use_post();
    html! {
        <form class="page" onsubmit={post.save} onreset={post.reset}>
            <HeaderContent>
                <Field label="Title" text={TITLE} oninvalid={&post.complain} />
                <button type="reset">{ "Reset" }</button>
                <button>{ "Save" }</button>
            </HeaderContent>
            <Field label="Readers" text={READERS} oninvalid={&post.complain} />
            <p role="status">{ post.status }</p>
        </form>
    }
}
