use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

/// A shared list of what happened. Clones are equal, so it can be a prop.
#[derive(Clone, Default)]
pub struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    pub fn push(&self, entry: impl Into<String>) {
        self.0.borrow_mut().push(entry.into());
    }

    /// The entries since the last call.
    pub fn take(&self) -> Vec<String> {
        self.0.take()
    }

    pub fn is_empty(&self) -> bool {
        self.0.borrow().is_empty()
    }

    /// A callback that logs `entry`.
    pub fn callback<T>(&self, entry: &'static str) -> Callback<T> {
        self.describe(move |_| entry.into())
    }

    /// A callback that logs what `describe` makes of its argument.
    pub fn describe<T>(&self, describe: impl Fn(T) -> String + 'static) -> Callback<T> {
        let log = self.clone();
        Callback::from(move |value| log.push(describe(value)))
    }
}

impl PartialEq for Log {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl html::ImplicitClone for Log {}

#[derive(PartialEq, Properties)]
pub struct ProbeProps {
    pub log: Log,
    pub name: &'static str,
    #[prop_or_default]
    pub children: Html,
}

/// Shows its children, and logs its name on every render.
#[component]
pub fn Probe(props: &ProbeProps) -> Html {
    props.log.push(props.name);
    props.children.clone()
}
