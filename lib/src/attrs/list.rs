//! The list behind an `Attrs` that is not empty.

use std::rc::Rc;

use web_sys::Element;
use yew::Html;

use super::apply::{self, ApplyMode};
use super::attach::{self, Attached};
use super::attribute::{merge_text, Attribute, Value};
use super::handle::{AttributeList, Attrs};

/// Sorted by name, so that two lists are equal in whatever order their attributes were written.
#[derive(Default)]
struct SortedList(Vec<Attribute>);

/// What `attrs!` expands to. Later attributes are merged over earlier ones of the same name.
pub fn attrs_of(attributes: Vec<Option<Attribute>>) -> Attrs {
    let mut list = SortedList::default();
    for attribute in attributes.into_iter().flatten() {
        list.add(attribute);
    }
    if list.0.is_empty() {
        Attrs(None)
    } else {
        Attrs(Some(Rc::new(list)))
    }
}

impl SortedList {
    fn add(&mut self, new: Attribute) {
        // An attribute and a property may share a name, and an event may have many listeners.
        let is_property = |attribute: &Attribute| matches!(attribute.value, Value::Property(_));
        let earlier = match new.value {
            Value::Listener(_) => None,
            _ => self
                .0
                .iter_mut()
                .find(|old| old.name == new.name && is_property(old) == is_property(&new)),
        };
        match (earlier, &new.value) {
            (Some(Attribute { value: Value::Text(text), .. }), Value::Text(later)) => {
                *text = merge_text(new.name, text, later);
            }
            (Some(earlier), _) => *earlier = new,
            (None, _) => {
                let index = self.0.partition_point(|old| old.name <= new.name);
                self.0.insert(index, new);
            }
        }
    }
}

impl AttributeList for SortedList {
    fn attributes(&self) -> &[Attribute] {
        &self.0
    }

    fn equals(&self, other: &[Attribute]) -> bool {
        self.0 == other
    }

    fn merge(&self, later: &[Attribute]) -> Attrs {
        attrs_of(self.0.iter().chain(later).cloned().map(Some).collect())
    }

    fn apply(&self, element: &mut Html, mode: ApplyMode) {
        apply::to_element(&self.0, element, mode);
    }

    fn attach(&self, element: &Element) -> Attached {
        Attached::new(&self.0, element)
    }

    fn detach(&self, element: &Element, replacements: &[Attribute]) {
        for old in &self.0 {
            if !replacements.iter().any(|new| new.name == old.name) {
                attach::remove(old, element);
            }
        }
    }
}
