use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::use_sorting;
use crate::kit::component;
use crate::stories::people::*;

#[component]
pub fn App() -> Html {
    let ((people, delete), edit) = (use_people(), use_handler("edit"));
    let render = move |actions: RowActions<Person>| {
        html! { <>{ actions.edit(edit.clone()) }{ actions.delete(delete.clone()) }</> }
    };
    html! {
        <TableActionsProvider<Person> {render} row_label={menu_label}>
            <div class="page"><SortableTable {people} /></div>
        </TableActionsProvider<Person>>
    }
}

#[derive(PartialEq, Properties)]
struct SortableTableProps {
    people: Vec<Rc<Person>>,
}

#[component]
fn SortableTable(props: &SortableTableProps) -> Html {
    let (people, headings) = use_sorting(props.people.clone());
    let rows = html! { for person in &people { <Row key={person.id} {person} /> } };
    table(headings, rows)
}

#[derive(PartialEq, Properties)]
struct RowProps {
    person: Rc<Person>,
}

#[component]
fn Row(props: &RowProps) -> Html {
    row(&props.person, html! { <RowMenu<Person> row={&props.person} /> })
}
