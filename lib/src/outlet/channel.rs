use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::address::Address;
use super::entries::{ContentEntry, OutletEntry, WatcherEntry};

/// The contents, outlets and hooks at one address. A change in one channel leaves the others alone.
///
/// Each list has its newest entry first.
pub(super) struct Channel {
    pub address: Address,
    pub contents: RefCell<Vec<Rc<ContentEntry>>>,
    pub outlets: RefCell<Vec<Rc<OutletEntry>>>,
    pub watchers: RefCell<Vec<Rc<WatcherEntry>>>,
    /// The page has yet to follow a change.
    pub is_stale: Cell<bool>,
}

impl Channel {
    pub fn new(address: Address) -> Self {
        let (contents, outlets, watchers, is_stale) = Default::default();
        Self { address, contents, outlets, watchers, is_stale }
    }

    /// An outlet that has changed its name is as new as it was.
    pub fn add_outlet(&self, outlet: &Rc<OutletEntry>) {
        let mut outlets = self.outlets.borrow_mut();
        let place = outlets.iter().take_while(|other| other.serial >= outlet.serial).count();
        outlets.insert(place, outlet.clone());
    }

    pub fn is_empty(&self) -> bool {
        self.contents.borrow().is_empty()
            && self.outlets.borrow().is_empty()
            && self.watchers.borrow().is_empty()
    }
}

/// Yew creates siblings from last to first, so this keeps a list of contents sorted.
pub(super) fn add<T>(entries: &RefCell<Vec<Rc<T>>>, entry: &Rc<T>) {
    entries.borrow_mut().insert(0, entry.clone());
}

pub(super) fn remove<T>(entries: &RefCell<Vec<Rc<T>>>, entry: &Rc<T>) {
    let mut entries = entries.borrow_mut();
    if let Some(index) = entries.iter().position(|other| Rc::ptr_eq(other, entry)) {
        entries.remove(index);
    }
}
