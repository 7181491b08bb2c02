use std::rc::Rc;

use serde::Deserialize;
use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use crate::api::Project;
use crate::layout::Title;
use crate::route::Route;
use crate::store::Store;

#[derive(Default, Deserialize)]
struct Query {
    q: String,
}

#[component]
pub fn List() -> Html {
    let store = use_context::<Store>().expect("the app provides it");
    let query = use_location().and_then(|at| at.query::<Query>().ok()).unwrap_or_default();
    let search = use_state(|| query.q);

    let mut rows = store.projects();
    rows.retain(|project| project.name.to_lowercase().contains(&search.to_lowercase()));
    let columns = vec![
        Column::new("Name", |project: &Project| html! { project.name.clone() }),
        Column::new("Owner", |project: &Project| html! { project.owner.clone() }),
        Column::action_bar("Actions", 1).class("text-end"),
    ];
    let delete = async move |project: Rc<Project>| store.delete(project.id).await.map(drop);
    let render = move |actions: RowActions<Project>| {
        let Project { id, name, .. } = &**actions.row();
        let confirm =
            Menu::Confirm::new(format!("Delete {name}?")).description("This cannot be undone.");
        html! { <>
            <Menu::RouteItem<Route> to={Route::Edit { id: *id }}>{ "Edit" }</Menu::RouteItem<Route>>
            <Menu::Item destructive=true {confirm} task={actions.async_task(delete.clone())}>{ "Delete" }</Menu::Item>
        </> }
    };
    let row_label = |project: Rc<Project>| AttrValue::from(project.name.clone());

    let value = (*search).clone();
    let oninput =
        move |it: InputEvent| search.set(it.target_unchecked_into::<HtmlInputElement>().value());
    html! { <>
        <Title text="Projects" />
        <HeaderContent>
            <form role="search" action="/">
                <input type="search" name="q" aria-label="Search" placeholder="Search" class="w-40" {value} {oninput} />
            </form>
        </HeaderContent>
        <h1>{ "Projects" }</h1>
        <TableActionsProvider<Project> {render} {row_label}>
            <Table<Project> class="w-full" {columns} {rows} context_menu=true empty="No projects match your search" />
        </TableActionsProvider<Project>>
    </> }
}
