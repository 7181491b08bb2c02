use yew::prelude::*;
use yew_composition::prelude::*;

use super::crumbs::crumb;
use crate::kit::component;
use crate::stories::forms::Field;
use crate::stories::whole_app::services::*;

#[derive(PartialEq, Properties)]
pub struct EditProps {
    pub id: u32,
}

#[component]
pub fn Edit(&EditProps { id }: &EditProps) -> Html {
    let (store, onsubmit) = (use_service::<Store>(), use_save(id));
    let name = store.0.iter().find(|it| it.id == id).map(|it| it.name.clone()).unwrap_or_default();
    html! {
        <form class="panel" {onsubmit}>
            { crumb(&name) }
            <HeaderContent><button>{ "Save" }</button></HeaderContent>
            <Field label="Name" text={name} />
        </form>
    }
}
