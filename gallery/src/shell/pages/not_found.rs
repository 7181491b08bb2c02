use yew::prelude::*;

use super::prose;
use crate::shell::address::OVERVIEW_HREF;

pub fn not_found(path: &str) -> Html {
    html! {
        <div class={prose::style()}>
            <h1>{ "There is no such page" }</h1>
            <p>{ "The gallery has no page at " }<code>{ format!("/{path}") }</code>{ "." }</p>
            <p>
                { "Choose a story from the sidebar, or go to " }
                <a href={OVERVIEW_HREF}>{ "the overview" }</a>{ "." }
            </p>
        </div>
    }
}
