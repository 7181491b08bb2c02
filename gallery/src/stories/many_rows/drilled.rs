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
    html! { <div class="page"><PeopleTable {people} {view} /></div> }
}

#[derive(PartialEq, Properties)]
struct PeopleTableProps {
    people: Rc<Vec<Rc<Person>>>,
    view: Handler,
}

#[component]
fn PeopleTable(props: &PeopleTableProps) -> Html {
    let rows = html! {
        for person in props.people.iter() {
            <Row key={person.id} {person} view={&props.view} />
        }
    };
    table(headings(), rows)
}

#[derive(PartialEq, Properties)]
struct RowProps {
    person: Rc<Person>,
    view: Handler,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let person = props.person.clone();
    let onselect = props.view.reform(move |()| person.clone());
    let menu = html! {
        <Menu::Root label={menu_label(props.person.clone())}>
            <Menu::Item {onselect}>{ "View" }</Menu::Item>
        </Menu::Root>
    };
    row(&props.person, menu)
}
