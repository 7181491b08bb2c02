use std::rc::Rc;

use yew::prelude::*;

use crate::stories::people::Person;

/// The people in the chosen order, and the column headings that choose it.
#[hook]
pub fn use_sorting(people: Vec<Rc<Person>>) -> (Vec<Rc<Person>>, Html) {
    let column = use_state(|| "Name");
    let mut people = people;
    people.sort_by(|a, b| match *column {
        "Name" => a.name.cmp(&b.name),
        _ => a.role.cmp(b.role),
    });

    let heading = |title| {
        let (is_sorted, column) = (*column == title, column.clone());
        html! {
            <th aria-sort={is_sorted.then_some("ascending")}>
                <button class={is_sorted.then_some("bold")} onclick={move |_| column.set(title)}>
                    { title }
                </button>
            </th>
        }
    };
    (people, html! { <>{ heading("Name") }{ heading("Role") }</> })
}
