use std::rc::Rc;

use yew::prelude::*;

use crate::stories::forms::{submitted, Field};

#[derive(Clone, PartialEq)]
pub struct Note {
    pub id: usize,
    pub name: AttrValue,
}

pub struct Notes(pub Vec<Note>);

impl Default for Notes {
    fn default() -> Self {
        let names = ["Groceries", "Packing list", "Gift ideas"].into_iter().enumerate();
        Self(names.map(|(id, name)| Note { id, name: name.into() }).collect())
    }
}

impl Reducible for Notes {
    /// A note's id, and its new name or `None` to delete it.
    type Action = (usize, Option<AttrValue>);

    fn reduce(self: Rc<Self>, (id, name): Self::Action) -> Rc<Self> {
        let changed = |note: &Note| match note.id == id {
            true => Some(Note { id, name: name.clone()? }),
            false => Some(note.clone()),
        };
        Rc::new(Self(self.0.iter().filter_map(changed).collect()))
    }
}

/// Saving closes the dialog around this form, and so does Escape.
pub fn rename_form(note: &Note, notes: &UseReducerDispatcher<Notes>) -> Html {
    let (id, notes) = (note.id, notes.clone());
    let onsubmit = move |event: SubmitEvent| {
        notes.dispatch((id, submitted(&event, "Name").map(AttrValue::from)));
    };
    html! {
        <form method="dialog" {onsubmit}>
            <Field label="Name" text={&note.name} />
            <div class="actions"><button>{ "Save" }</button></div>
        </form>
    }
}
