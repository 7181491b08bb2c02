use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::history::AnyHistory;
use yew_router::prelude::*;

use crate::api::Project;
use crate::button::button_renderer;
use crate::edit::Edit;
use crate::layout::{not_found, Alert, Crumbs, Layout};
use crate::list::List;
use crate::route::Route;
use crate::store::use_store;
use crate::toasts::Toasts;

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub history: AnyHistory,
    pub projects: Vec<Project>,
}

#[component]
pub fn App(props: &AppProps) -> Html {
    let store = use_store(&props.projects);
    let warning = store.warning();
    let contexts = providers![<Router history={props.history.clone()} />, store, button_renderer(), <Toasts />];
    html! {
        <ContextComposer {contexts}>
            <Layout>
                if let Some(warning) = warning { <Publish<Alert> value={Alert(warning)} /> }
                <Content<Crumbs> tag="li">
                    <Link<Route> classes="underline" to={Route::List}>{ "Projects" }</Link<Route>>
                </Content<Crumbs>>
                <Switch<Route> render={page} />
            </Layout>
        </ContextComposer>
    }
}

fn page(route: Route) -> Html {
    match route {
        Route::List => html! { <List /> },
        Route::Edit { id } => html! { <Edit key={id} {id} /> },
        Route::NotFound => not_found("There is no such page"),
    }
}
