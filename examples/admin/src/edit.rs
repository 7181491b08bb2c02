use yew::prelude::*;
use yew::virtual_dom::VTag;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use crate::app::{Crumbs, Route};
use crate::store::Store;

#[derive(PartialEq, Properties)]
pub struct EditProps {
    pub id: u32,
}

#[component]
pub fn Edit(&EditProps { id }: &EditProps) -> Html {
    let store = use_context::<Store>().expect("the app provides it");
    let navigator = use_navigator().expect("the app has a router");
    let Some(project) = store.projects().into_iter().find(|project| project.id == id) else {
        return html! { <h1>{ "There is no such project" }</h1> };
    };

    let leave = move || navigator.push(&Route::List);
    let onsubmit = {
        let (store, leave) = (store.clone(), leave.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            store.save(id, &event.target_unchecked_into(), leave.clone());
        }
    };
    let busy = store.is_busy();
    let delete = move |()| store.delete(id, leave.clone());

    html! {
        <form method="post" class="grid gap-4" {onsubmit}>
            <Content<Crumbs> tag="li" attrs={attrs! { aria-current="page" }}>{ &project.name }</Content<Crumbs>>
            // The bar is shown in the header, and Save still submits this form.
            <HeaderContent>
                <Menu::Bar label="Project actions">
                    <Menu::Item submit=true {busy} place={Menu::Place::Bar} class="bg-blue-700 text-white">
                        { "Save" }
                    </Menu::Item>
                    <Menu::RouteItem<Route> to={Route::List}>{ "Cancel" }</Menu::RouteItem<Route>>
                    <Menu::Item destructive=true confirm={format!("Delete {}?", project.name)}
                        place={Menu::Place::Menu} onselect={delete}>
                        { "Delete" }
                    </Menu::Item>
                </Menu::Bar>
            </HeaderContent>
            <h1>{ "Edit project" }</h1>
            <Field label="Name" name="name" initial={project.name.clone()} />
            <Field label="Owner" name="owner" initial={project.owner.clone()} />
        </form>
    }
}

#[derive(PartialEq, Properties)]
struct FieldProps {
    label: AttrValue,
    name: AttrValue,
    initial: AttrValue,
}

/// Yew writes an input's `value` again on hydration and on each render, over what the user has
/// typed. As a plain attribute it is only the initial text, and the browser keeps the rest.
#[component]
fn Field(FieldProps { label, name, initial }: &FieldProps) -> Html {
    let mut input = VTag::new("input");
    input.add_attribute("value", initial);
    let rules = attrs! { {name} required=true pattern=r".*\S.*" maxlength="60" };
    html! { <label class="grid gap-1">{ label }{ rules.apply(input.into()) }</label> }
}
