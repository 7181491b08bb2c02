use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::component;
use crate::stories::people::*;

#[component]
pub fn App() -> Html {
    let (people, delete) = use_people();
    let (view, edit) = (use_handler("view"), use_handler("edit"));
    let report = use_handler("report");
    html! {
        <div class="page">
            <PeopleTable {people} {view} {edit} {delete} {report} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PeopleTableProps {
    people: Vec<Rc<Person>>,
    view: Handler,
    edit: Handler,
    delete: Handler,
    report: Handler,
}

#[component]
fn PeopleTable(props: &PeopleTableProps) -> Html {
    let rows = html! {
        for person in &props.people {
            <Row key={person.id} {person} view={&props.view} edit={&props.edit}
                delete={&props.delete} report={&props.report} />
        }
    };
    table(headings(), rows)
}

#[derive(PartialEq, Properties)]
struct RowProps {
    person: Rc<Person>,
    view: Handler,
    edit: Handler,
    delete: Handler,
    report: Handler,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let actions = html! {
        <ActionsCell person={&props.person} view={&props.view} edit={&props.edit}
            delete={&props.delete} report={&props.report} />
    };
    row(&props.person, actions)
}

#[component]
fn ActionsCell(props: &RowProps) -> Html {
    let call = |handler: &Handler| {
        let person = props.person.clone();
        handler.reform(move |()| person.clone())
    };
    html! {
        <Menu::Root label={menu_label(props.person.clone())}>
            <Menu::Item onselect={call(&props.view)}>{ "View" }</Menu::Item>
            if props.person.id != 1 {
                <Menu::Item onselect={call(&props.edit)}>{ "Edit" }</Menu::Item>
                <Menu::Item onselect={call(&props.delete)} destructive=true>
                    { "Delete" }
                </Menu::Item>
            }
            if props.person.id == 2 {
                <Menu::Separator />
                <Menu::Item onselect={call(&props.report)}>{ "Report" }</Menu::Item>
            }
        </Menu::Root>
    }
}
