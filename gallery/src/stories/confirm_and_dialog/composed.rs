use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::*;
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let notes = use_reducer(Notes::default);
    html! {
        <div class="page"><ul class="cards">
            for note in &notes.0 {
                <Card key={note.id} note={note.clone()} notes={notes.dispatcher()} />
            }
        </ul></div>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    note: Note,
    notes: UseReducerDispatcher<Notes>,
}

#[component]
fn Card(CardProps { note, notes }: &CardProps) -> Html {
    let (id, list) = (note.id, notes.clone());
    html! {
        <li class="card">
            { &note.name }
            <Menu::Root label={&note.name} subject={id.to_string()}>
                <Menu::DialogItem label="Rename">{ rename_form(note, notes) }</Menu::DialogItem>
                <Menu::Item confirm={format!("Delete {}?", note.name)} destructive=true
                    onselect={move |()| list.dispatch((id, None))}>{ "Delete" }</Menu::Item>
            </Menu::Root>
        </li>
    }
}
