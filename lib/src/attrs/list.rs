//! The entries of an `Attrs` that has any.

use std::rc::Rc;

use web_sys::Element;
use yew::Html;

use super::apply::{self, Precedence};
use super::attach::{self, Attached};
use super::entry::{joined, Entry, Value};
use super::handle::{Attrs, Operations};

/// In the order of their names, so that the order of writing makes no difference to equality.
struct List(Vec<Entry>);

/// The `Attrs` of these entries, where later ones are merged over earlier ones.
pub fn attrs_of(entries: Vec<Option<Entry>>) -> Attrs {
    let mut list = List(Vec::with_capacity(entries.len()));
    entries.into_iter().flatten().for_each(|entry| list.add(entry));
    Attrs((!list.0.is_empty()).then(|| Rc::new(Box::new(list) as _)))
}

impl List {
    fn add(&mut self, entry: Entry) {
        let end = self.0.partition_point(|earlier| earlier.name <= entry.name);
        let mut namesakes = self.0[..end].iter_mut().rev().take_while(|it| it.name == entry.name);
        let is_property = |entry: &Entry| matches!(entry.value, Value::Property(_));
        let earlier = namesakes.find(|earlier| is_property(earlier) == is_property(&entry));
        match (earlier.map(|earlier| &mut earlier.value), &entry.value) {
            (None, _) | (_, Value::Handler(_)) => self.0.insert(end, entry),
            (Some(Value::Text(text)), Value::Text(later)) => {
                *text = joined(entry.name, text, later)
            }
            (Some(value), _) => *value = entry.value,
        }
    }
}

impl Operations for List {
    fn entries(&self) -> &[Entry] {
        &self.0
    }

    fn equals(&self, other: &[Entry]) -> bool {
        self.0 == other
    }

    fn merge(&self, later: &[Entry]) -> Attrs {
        attrs_of(self.0.iter().chain(later).cloned().map(Some).collect())
    }

    fn apply(&self, element: &mut Html, precedence: Precedence) {
        apply::to_element(&self.0, element, precedence);
    }

    fn attach(&self, element: &Element) -> Attached {
        Attached::new(&self.0, element)
    }

    fn detach(&self, element: &Element, successors: &[Entry]) {
        let has_gone = |own: &&Entry| successors.iter().all(|other| other.name != own.name);
        self.0.iter().filter(has_gone).for_each(|entry| attach::remove(entry, element));
    }
}
