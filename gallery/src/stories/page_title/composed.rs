use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use super::shared::{breadcrumbs, heading, link, project_form, Route, Title};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    html! { <><Breadcrumbs /><div class="page"><Heading /><Projects /></div></> }
}

#[component]
fn Breadcrumbs() -> Html {
    breadcrumbs(use_all_published::<Title>())
}

#[component]
fn Heading() -> Html {
    heading(use_published::<Title>())
}

#[component]
fn Projects() -> Html {
    let page = match use_route() {
        Some(Route::Project | Route::Tasks) => html! { <Project /> },
        _ => html! { <p>{ link(Route::Project, "Open the project") }</p> },
    };
    html! { <><Publish<Title> value={Title::new("Projects", Route::Projects)} />{ page }</> }
}

#[component]
fn Project() -> Html {
    let name = use_state(|| "Garden".to_owned());
    let page = match use_route() {
        Some(Route::Tasks) => html! { <Tasks /> },
        _ => project_form(name.clone()),
    };
    html! { <><Publish<Title> value={Title::new(&name, Route::Project)} />{ page }</> }
}

#[component]
fn Tasks() -> Html {
    let value = Title::new("Tasks", Route::Tasks);
    html! { <><Publish<Title> {value} /><p>{ "Prune the apple trees." }</p></> }
}
