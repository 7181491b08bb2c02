use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::use_sorting;
use crate::kit::component;
use crate::stories::people::*;

#[component]
pub fn App() -> Html {
    let ((people, delete), edit) = (use_people(), use_handler("edit"));
    html! { <div class="page"><SortableTable {people} {edit} {delete} /></div> }
}

#[derive(PartialEq, Properties)]
struct SortableTableProps {
    people: Vec<Rc<Person>>,
    edit: Handler,
    delete: Handler,
}

#[component]
fn SortableTable(props: &SortableTableProps) -> Html {
    let (people, headings) = use_sorting(props.people.clone());
    let rows = html! {
        for person in &people {
            <Row key={person.id} {person} edit={&props.edit} delete={&props.delete} />
        }
    };
    table(headings, rows)
}

#[derive(PartialEq, Properties)]
struct RowProps {
    person: Rc<Person>,
    edit: Handler,
    delete: Handler,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let call = |handler: &Handler| {
        let person = props.person.clone();
        handler.reform(move |()| person.clone())
    };
    let menu = html! {
        <Menu::Root label={menu_label(props.person.clone())}>
            <Menu::Item onselect={call(&props.edit)}>{ "Edit" }</Menu::Item>
            <Menu::Item onselect={call(&props.delete)} destructive=true>
                { "Delete" }
            </Menu::Item>
        </Menu::Root>
    };
    row(&props.person, menu)
}
