use yew::platform::spawn_local;
use yew::prelude::*;
use yew::virtual_dom::VTag;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use crate::button::{Button, Variant};
use crate::layout::{not_found, Alert, Crumbs, Title};
use crate::route::Route;
use crate::store::{Change, Store};

#[derive(PartialEq, Properties)]
pub struct EditProps {
    pub id: u32,
}

#[component]
pub fn Edit(&EditProps { id }: &EditProps) -> Html {
    let store = use_context::<Store>().expect("the app provides it");
    let navigator = use_navigator().expect("the app has a router");
    let form = use_node_ref();
    let is_saving = use_state(|| false);
    let save_error = use_state(|| None::<AttrValue>);
    let Some(project) = store.projects().into_iter().find(|project| project.id == id) else {
        return not_found("There is no such project");
    };

    // The user may have gone to another page while a request ran, and then stays there.
    let leave = Callback::from({
        let form = form.clone();
        move |change: Change| {
            if change == Change::Confirmed && form.get().is_some() {
                navigator.push(&Route::List);
            }
        }
    });
    let save = {
        let (store, form, leave) = (store.clone(), form.clone(), leave.clone());
        let (is_saving, save_error) = (is_saving.clone(), save_error.clone());
        let name = project.name.clone();
        move |element| async move {
            is_saving.set(true);
            save_error.set(None);
            match store.clone().save(id, &element).await {
                Ok(change) => leave.emit(change),
                Err(error) if form.get().is_some() => save_error.set(Some(error.into())),
                Err(error) => store.warn(format!("{name} was not saved. {error}")),
            }
            is_saving.set(false);
        }
    };
    let loading = *is_saving;
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        if !loading {
            spawn_local(save.clone()(event.target_unchecked_into()));
        }
    };
    let delete = Menu::Task::from_async(async move || {
        store.delete(id).await.map(|change| leave.emit(change))
    });
    let confirm = Menu::Confirm::new(format!("Delete {}?", project.name))
        .description("This cannot be undone.");

    html! {
        <form ref={form} method="post" class="grid gap-4" {onsubmit}>
            <Title text={format!("Edit {}", project.name)} />
            <HeadContent>
                <meta name="description" content={format!("{} is owned by {}.", project.name, project.owner)} />
            </HeadContent>
            if let Some(error) = (*save_error).clone() { <Publish<Alert> value={Alert(error)} /> }
            <Content<Crumbs> tag="li" attrs={attrs! { aria-current="page" }}>{ &project.name }</Content<Crumbs>>
            // These are shown in the header, and Save still submits this form.
            <HeaderContent>
                <div class="flex gap-2">
                    <Button variant={Variant::Primary} submit=true {loading}>{ "Save" }</Button>
                    <Menu::Bar label="Project actions" subject={id.to_string()}>
                        <Menu::RouteItem<Route> to={Route::List}>{ "Cancel" }</Menu::RouteItem<Route>>
                        <Menu::Item destructive=true {confirm} place={Menu::Place::Menu} task={delete}>
                            { "Delete" }
                        </Menu::Item>
                    </Menu::Bar>
                </div>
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
