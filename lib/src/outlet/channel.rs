use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::address::Address;
use super::entries::{OutletEntry, Source};

/// The sources, outlets and subscribers at one address. A change in one channel leaves the others
/// alone.
pub(crate) struct Channel {
    pub address: Address,
    pub sources: RefCell<Vec<Rc<Source>>>,
    /// The newest comes first.
    pub outlets: RefCell<Vec<Rc<OutletEntry>>>,
    pub subscribers: RefCell<Vec<Rc<dyn Subscriber>>>,
    /// It has changed since the page was last brought up to date.
    pub is_stale: Cell<bool>,
}

/// Something that follows a channel, such as a hook.
pub(crate) trait Subscriber {
    /// Gets the outlet in use, and the sources that reach the channel, in order. It is called
    /// whenever either may have changed.
    fn update(&self, outlet: Option<&OutletEntry>, sources: &[&Source]);
}

impl Channel {
    pub fn new(address: Address) -> Self {
        let (sources, outlets, subscribers, is_stale) = Default::default();
        Self { address, sources, outlets, subscribers, is_stale }
    }

    /// Yew creates siblings from last to first, so adding at the front keeps most lists sorted.
    pub fn add_source(&self, source: &Rc<Source>) {
        self.sources.borrow_mut().insert(0, source.clone());
    }

    pub fn remove_source(&self, source: &Rc<Source>) {
        remove(&self.sources, source);
    }

    /// An outlet that has changed its name keeps its age.
    pub fn add_outlet(&self, outlet: &Rc<OutletEntry>) {
        let mut outlets = self.outlets.borrow_mut();
        let index = outlets.partition_point(|other| other.serial >= outlet.serial);
        outlets.insert(index, outlet.clone());
    }

    pub fn remove_outlet(&self, outlet: &Rc<OutletEntry>) {
        remove(&self.outlets, outlet);
    }

    pub fn remove_subscriber(&self, subscriber: &Rc<dyn Subscriber>) {
        remove(&self.subscribers, subscriber);
    }

    pub fn is_empty(&self) -> bool {
        self.sources.borrow().is_empty()
            && self.outlets.borrow().is_empty()
            && self.subscribers.borrow().is_empty()
    }
}

fn remove<T: ?Sized>(entries: &RefCell<Vec<Rc<T>>>, entry: &Rc<T>) {
    let mut entries = entries.borrow_mut();
    if let Some(index) = entries.iter().position(|other| Rc::ptr_eq(other, entry)) {
        entries.remove(index);
    }
}
