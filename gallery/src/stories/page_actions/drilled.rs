use yew::prelude::*;
use yew_router::prelude::*;

use super::shared::{navigation, page, use_editor, Route};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let actions = use_state(|| None);
    html! {
        <>
            <TopBar actions={(*actions).clone()} />
            <Pages set_actions={actions.setter()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TopBarProps {
    actions: Option<Html>,
}

#[component]
fn TopBar(props: &TopBarProps) -> Html {
    let actions = props.actions.clone().unwrap_or("No actions".into());
    html! {
        <header>
            { navigation() }
            <div class="actions">{ actions }</div>
        </header>
    }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    set_actions: UseStateSetter<Option<Html>>,
}

#[component]
fn Pages(props: &PageProps) -> Html {
    match use_route() {
        Some(Route::Profile) => html! {
            <Profile set_actions={props.set_actions.clone()} />
        },
        Some(Route::Dashboard) => page("Dashboard", "All quiet.".into()),
        _ => page("Home", "Open Profile, and watch the header.".into()),
    }
}

#[component]
fn Profile(props: &PageProps) -> Html {
    let editor = use_editor();
    let set_actions = props.set_actions.clone();
    use_effect_with(editor.clone(), move |editor| {
        set_actions.set(Some(editor.actions()));
        move || set_actions.set(None)
    });
    page("Profile", editor.body())
}
