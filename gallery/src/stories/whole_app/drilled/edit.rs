use yew::prelude::*;

use super::header::{use_header, Header};
use crate::kit::component;
use crate::stories::forms::Field;
use crate::stories::whole_app::services::*;

#[derive(PartialEq, Properties)]
pub struct EditProps {
    pub header: Header,
    pub id: u32,
}

#[component]
pub fn Edit(&EditProps { ref header, id }: &EditProps) -> Html {
    let (store, onsubmit) = (use_service::<Store>(), use_save(id));
    let name = store.0.iter().find(|it| it.id == id).map(|it| it.name.clone()).unwrap_or_default();
    let save = html! { <button form="member-form">{ "Save" }</button> };
    use_header(header, 1, Some(name.clone()), save);
    html! {
        <form id="member-form" class="panel" {onsubmit}>
            <Field label="Name" text={name} />
        </form>
    }
}
