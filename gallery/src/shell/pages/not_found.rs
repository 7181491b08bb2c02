use yew::prelude::*;

use super::prose;
use crate::shell::address::OVERVIEW_HREF;

pub fn not_found(path: &str) -> Html {
    html! {
        <div class={prose::style()}>
            <h1>{ "There is no such page" }</h1>
            <p>{ "The gallery has nothing at " }<code>{ format!("/{path}") }</code>{ "." }</p>
            <p>
                { "Every story is in the sidebar, and on " }
                <a href={OVERVIEW_HREF}>{ "the overview" }</a>{ "." }
            </p>
        </div>
    }
}
