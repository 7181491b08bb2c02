use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::history::AnyHistory;
use yew_router::prelude::*;

use crate::edit::Edit;
use crate::list::List;
use crate::store::{use_store, Project};

#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[at("/")]
    List,
    #[at("/projects/:id")]
    Edit { id: u32 },
    #[not_found]
    #[at("/404")]
    NotFound,
}

pub struct Crumbs;

impl OutletKind for Crumbs {
    type Args = ();
}

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub history: AnyHistory,
    pub projects: Vec<Project>,
}

#[component]
pub fn App(props: &AppProps) -> Html {
    let store = use_store(&props.projects);
    let error = store.error();
    html! {
        <ContextComposer contexts={providers![<Router history={props.history.clone()} />, store]}>
            <header class="flex min-h-14 items-center justify-between gap-4 border-b border-slate-500/30 px-4">
                <nav aria-label="Breadcrumbs" class="min-w-0">
                    <Outlet<Crumbs> tag="ol" class="flex gap-2 *:not-first:truncate *:not-first:before:me-2 *:not-first:before:content-['/']" />
                </nav>
                <HeaderOutlet class="flex min-w-32 justify-end" />
            </header>
            <Content<Crumbs> tag="li">
                <Link<Route> classes="underline" to={Route::List}>{ "Projects" }</Link<Route>>
            </Content<Crumbs>>
            <main class="mx-auto max-w-2xl p-4">
                <p role="alert" class="text-red-700 dark:text-red-300">{ error }</p>
                <Switch<Route> render={page} />
                <p class="mt-8 text-sm">{ "These projects live in the server's memory, until it stops." }</p>
            </main>
        </ContextComposer>
    }
}

fn page(route: Route) -> Html {
    match route {
        Route::List => html! { <List /> },
        Route::Edit { id } => html! { <Edit key={id} {id} /> },
        Route::NotFound => html! { <h1>{ "There is no such page" }</h1> },
    }
}
