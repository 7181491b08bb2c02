//! How a provider's values reach the components below it.
//!
//! A `ContextProvider` would do the same with one more component per provider.

use std::cell::RefCell;
use std::rc::Rc;

use slab::Slab;
use yew::Callback;

use super::links::Inherited;
use super::merge::Merge;
use super::traits::{Compose, Given};

pub(super) type MergeFn<P> = fn(&<P as Compose>::RootProps, &Merge<'_, Given<P>, P>) -> P;

/// What one provider passes down, and the components that it notifies when that changes.
pub(super) struct Publisher<P: Compose> {
    inherited: RefCell<Rc<Inherited<Given<P>>>>,
    subscribers: RefCell<Slab<Callback<()>>>,
    /// The merge with every rule. A `Root` gets it from here, so that the linker drops the rules
    /// from an app without a provider. For `Menu` that saves 6.5 KB gzipped.
    merge: MergeFn<P>,
}

impl<P: Compose> Publisher<P> {
    pub(super) fn new(inherited: Inherited<Given<P>>) -> Rc<Self> {
        let inherited = RefCell::new(Rc::new(inherited));
        Rc::new(Self { inherited, subscribers: RefCell::default(), merge: P::merge::<true> })
    }

    pub(super) fn publish(&self, inherited: Inherited<Given<P>>) {
        self.inherited.replace(Rc::new(inherited));
        // Each of these only queues a message, so none can subscribe or leave during the loop.
        for (_, notify) in self.subscribers.borrow().iter() {
            notify.emit(());
        }
    }

    pub(super) fn subscribe(self: Rc<Self>, notify: Callback<()>) -> Subscription<P> {
        let key = self.subscribers.borrow_mut().insert(notify);
        Subscription { publisher: self, key }
    }
}

/// A connection to the nearest provider. Dropping it unsubscribes.
pub(super) struct Subscription<P: Compose> {
    publisher: Rc<Publisher<P>>,
    key: usize,
}

impl<P: Compose> Subscription<P> {
    pub(super) fn merge(&self) -> MergeFn<P> {
        self.publisher.merge
    }

    pub(super) fn inherited(&self) -> Rc<Inherited<Given<P>>> {
        self.publisher.inherited.borrow().clone()
    }
}

impl<P: Compose> Drop for Subscription<P> {
    fn drop(&mut self) {
        self.publisher.subscribers.borrow_mut().try_remove(self.key);
    }
}
