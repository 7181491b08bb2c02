use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::Key;
use yew_composition::prelude::*;

use crate::kit::use_log;

#[derive(PartialEq)]
pub struct Person {
    pub id: u32,
    pub name: AttrValue,
    pub role: &'static str,
}

impl TableRow for Person {
    fn key(&self) -> Key {
        self.id.into()
    }
}

pub type Handler = Callback<Rc<Person>>;

/// Three made-up people, and numbered ones after them.
pub fn sample_people(count: u32) -> Vec<Rc<Person>> {
    let person = |id| {
        let name = match id {
            1 => "Alex Sample".into(),
            2 => "Sam Example".into(),
            3 => "Kim Placeholder".into(),
            _ => format!("Person {id}").into(),
        };
        Rc::new(Person { id, name, role: ["Editor", "Owner", "Guest"][id as usize % 3] })
    };
    (1..=count).map(person).collect()
}

struct People(Vec<Rc<Person>>);

impl Reducible for People {
    /// The person to delete.
    type Action = Rc<Person>;

    fn reduce(self: Rc<Self>, deleted: Rc<Person>) -> Rc<Self> {
        Rc::new(Self(self.0.iter().filter(|person| person.id != deleted.id).cloned().collect()))
    }
}

/// The three people, and the handler that deletes one.
#[hook]
pub fn use_people() -> (Vec<Rc<Person>>, Handler) {
    let people = use_reducer(|| People(sample_people(3)));
    let deps = (people.dispatcher(), use_handler("delete"));
    let delete = use_callback(deps, |person: Rc<Person>, (people, log)| {
        log.emit(person.clone());
        people.dispatch(person);
    });
    (people.0.clone(), delete)
}

/// A handler that logs `verb` and the person's name. It stays equal while `verb` does.
#[hook]
pub fn use_handler(verb: &'static str) -> Handler {
    let log = use_log();
    use_callback((verb, log), |person: Rc<Person>, (verb, log)| {
        log.emit(format!("{verb} {}", person.name));
    })
}

pub fn menu_label(person: Rc<Person>) -> AttrValue {
    format!("Actions for {}", person.name).into()
}

/// A table's frame, around rows of name, role and actions.
pub fn table(headings: Html, rows: Html) -> Html {
    html! {
        <div class="scroller"><table>
            <thead><tr>{ headings }<th>{ "Actions" }</th></tr></thead>
            <tbody>{ rows }</tbody>
        </table></div>
    }
}

pub fn headings() -> Html {
    html! { <><th>{ "Name" }</th><th>{ "Role" }</th></> }
}

pub fn row(person: &Person, actions: Html) -> Html {
    html! { <tr><td>{ &person.name }</td><td>{ person.role }</td><td>{ actions }</td></tr> }
}
