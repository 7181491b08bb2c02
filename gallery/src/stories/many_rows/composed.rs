use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use super::{PREVIEW, ROWS};
use crate::kit::{component, use_control};
use crate::stories::people::*;

#[component]
pub fn App() -> Html {
    let (count, preview) = (use_control(ROWS), use_control(PREVIEW));
    let people = use_memo(count, |&count| sample_people(count));
    let view = use_handler(if preview { "preview" } else { "view" });
    let render = move |actions: RowActions<Person>| actions.view(view.clone());
    html! {
        <TableActionsProvider<Person> {render} row_label={menu_label}>
            <div class="page"><PeopleTable {people} /></div>
        </TableActionsProvider<Person>>
    }
}

#[derive(PartialEq, Properties)]
struct PeopleTableProps {
    people: Rc<Vec<Rc<Person>>>,
}

#[component]
fn PeopleTable(props: &PeopleTableProps) -> Html {
    let rows = html! {
        for person in props.people.iter() {
            <Row key={person.id} {person} />
        }
    };
    table(headings(), rows)
}

#[derive(PartialEq, Properties)]
struct RowProps {
    person: Rc<Person>,
}

#[component]
fn Row(props: &RowProps) -> Html {
    row(&props.person, html! { <RowMenu<Person> row={&props.person} /> })
}
