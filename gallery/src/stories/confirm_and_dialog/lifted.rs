use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::*;
use crate::kit::component;
use crate::stories::forms::Dialog;

#[derive(Clone)]
enum Open {
    Rename(Note),
    Delete(Note),
}

#[component]
pub fn App() -> Html {
    let (notes, open) = (use_reducer(Notes::default), use_state(|| None));
    let onrename = use_callback(open.setter(), |note, open| open.set(Some(Open::Rename(note))));
    let ondelete = use_callback(open.setter(), |note, open| open.set(Some(Open::Delete(note))));
    let onclose = use_callback(open.setter(), |(), open| open.set(None));
    let list = notes.dispatcher();
    let dialog = match (*open).clone() {
        Some(Open::Rename(note)) => html! {
            <Dialog label="Rename" {onclose}>{ rename_form(&note, &list) }</Dialog>
        },
        Some(Open::Delete(Note { id, name })) => html! {
            <Dialog label={format!("Delete {name}?")} {onclose}>
                <form method="dialog"><div class="actions">
                    <button>{ "Cancel" }</button>
                    <button class="danger" onclick={move |_| list.dispatch((id, None))}>
                        { "Delete" }
                    </button>
                </div></form>
            </Dialog>
        },
        None => Html::default(),
    };
    html! {
        <div class="page">
            <ul class="cards">
                for note in &notes.0 {
                    <Card key={note.id} note={note.clone()} onrename={&onrename}
                        ondelete={&ondelete} />
                }
            </ul>
            { dialog }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    note: Note,
    onrename: Callback<Note>,
    ondelete: Callback<Note>,
}

#[component]
fn Card(CardProps { note, onrename, ondelete }: &CardProps) -> Html {
    let call = |handler: &Callback<Note>| {
        let note = note.clone();
        handler.reform(move |()| note.clone())
    };
    html! {
        <li class="card">
            { &note.name }
            <Menu::Root label={&note.name}>
                <Menu::Item onselect={call(onrename)}>{ "Rename" }</Menu::Item>
                <Menu::Item onselect={call(ondelete)} destructive=true>{ "Delete" }</Menu::Item>
            </Menu::Root>
        </li>
    }
}
