use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

use super::BUTTONS;
use crate::kit::{component, use_control};
use crate::stories::people::*;

type Actions = Vec<(&'static str, Handler)>;

#[component]
pub fn App() -> Html {
    let ((people, delete), max) = (use_people(), use_control(BUTTONS));
    let (edit, view) = (use_handler("edit"), use_handler("view"));
    let actions = vec![("Edit", edit), ("View", view), ("Delete", delete)];
    let rows = html! {
        for person in &people {
            <Row key={person.id} {person} actions={actions.clone()} max={max as usize} />
        }
    };
    html! { <div class="page">{ table(headings(), rows) }</div> }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    person: Rc<Person>,
    actions: Actions,
    max: usize,
}

#[derive(PartialEq)]
enum Opener {
    Trigger,
    RightClick,
}

#[component]
fn Row(RowProps { person, actions, max }: &RowProps) -> Html {
    let opened_by = use_state_eq(|| None);
    let onopenchange = use_callback(opened_by.setter(), |open: bool, opened_by| {
        opened_by.set(open.then_some(Opener::Trigger));
    });
    let oncontextmenu = use_callback(opened_by.setter(), |event: MouseEvent, opened_by| {
        event.prevent_default();
        opened_by.set(Some(Opener::RightClick));
    });
    let (buttons, rest) = actions.split_at(actions.len().min(*max));
    let items = if *opened_by == Some(Opener::RightClick) { actions } else { rest };
    let call = |handler: &Handler| {
        let person = person.clone();
        handler.reform(move |()| person.clone())
    };
    html! {
        <tr {oncontextmenu}>
            <td>{ &person.name }</td>
            <td>{ person.role }</td>
            <td><div class="actions" role="group" aria-label={menu_label(person.clone())}>
                for (text, handler) in buttons {
                    <button onclick={call(handler).reform(drop)}>{ *text }</button>
                }
                if !items.is_empty() {
                    <Menu::Root label="More" open={opened_by.is_some()} {onopenchange}>
                        for (text, handler) in items {
                            <Menu::Item onselect={call(handler)} destructive={*text == "Delete"}>
                                { *text }
                            </Menu::Item>
                        }
                    </Menu::Root>
                }
            </div></td>
        </tr>
    }
}
