use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use super::shared::{navigation, page, use_editor, Route};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    html! { <><TopBar /><Pages /></> }
}

#[component]
fn TopBar() -> Html {
    html! {
        <header>
            { navigation() }
            <HeaderOutlet class="actions" fallback="No actions" />
        </header>
    }
}

#[component]
fn Pages() -> Html {
    match use_route() {
        Some(Route::Profile) => html! { <Profile /> },
        Some(Route::Dashboard) => page("Dashboard", "All quiet.".into()),
        _ => page("Home", "Open Profile, and watch the header.".into()),
    }
}

#[component]
fn Profile() -> Html {
    let editor = use_editor();
    html! {
        <>
            <HeaderContent>{ editor.actions() }</HeaderContent>
            { page("Profile", editor.body()) }
        </>
    }
}
