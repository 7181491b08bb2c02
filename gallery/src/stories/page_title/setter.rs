use std::rc::Rc;

use yew::prelude::*;
use yew_router::prelude::*;

use super::shared::{breadcrumbs, heading, link, project_form, Route, Title};
use crate::kit::component;

/// The title of the page at each depth.
#[derive(Clone, Default)]
struct Titles([Option<Title>; 3]);

impl Reducible for Titles {
    type Action = (usize, Option<Title>);

    fn reduce(mut self: Rc<Self>, (depth, title): Self::Action) -> Rc<Self> {
        Rc::make_mut(&mut self).0[depth] = title;
        self
    }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    set_title: UseReducerDispatcher<Titles>,
}

#[hook]
fn use_title(props: &PageProps, depth: usize, title: Title) {
    let set_title = props.set_title.clone();
    use_effect_with(title, move |title| {
        set_title.dispatch((depth, Some(title.clone())));
        move || set_title.dispatch((depth, None))
    });
}

#[component]
pub fn App() -> Html {
    let state = use_reducer(Titles::default);
    let titles: Vec<Title> = state.0.iter().flatten().cloned().collect();
    let heading = heading(titles.last().cloned());
    let page = html! { <Projects set_title={state.dispatcher()} /> };
    html! { <>{ breadcrumbs(titles) }<div class="page">{ heading }{ page }</div></> }
}

#[component]
fn Projects(props: &PageProps) -> Html {
    use_title(props, 0, Title::new("Projects", Route::Projects));
    match use_route() {
        Some(Route::Project | Route::Tasks) => {
            html! { <Project set_title={props.set_title.clone()} /> }
        }
        _ => html! { <p>{ link(Route::Project, "Open the project") }</p> },
    }
}

#[component]
fn Project(props: &PageProps) -> Html {
    let name = use_state(|| "Garden".to_owned());
    use_title(props, 1, Title::new(&name, Route::Project));
    match use_route() {
        Some(Route::Tasks) => html! { <Tasks set_title={props.set_title.clone()} /> },
        _ => project_form(name),
    }
}

#[component]
fn Tasks(props: &PageProps) -> Html {
    use_title(props, 2, Title::new("Tasks", Route::Tasks));
    html! { <p>{ "Prune the apple trees." }</p> }
}
