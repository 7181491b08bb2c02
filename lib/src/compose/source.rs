//! How a provider's values reach the components below it.
//!
//! A `ContextProvider` would do the same with one more component per provider.

use std::cell::RefCell;
use std::rc::Rc;

use slab::Slab;
use yew::Callback;

use super::chain::Inherited;
use super::merge::MergeFn;
use super::{Compose, Given};

/// What one provider passes down, and who is told when that changes.
pub(super) struct Source<P: Compose> {
    inherited: RefCell<Rc<Inherited<Given<P>>>>,
    subscribers: RefCell<Slab<Callback<()>>>,
    /// It comes from here, so that an app without a provider does not download the rules.
    merge: MergeFn<P>,
}

impl<P: Compose> Source<P> {
    pub(super) fn new(inherited: Inherited<Given<P>>) -> Rc<Self> {
        let inherited = Rc::new(inherited).into();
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
        Subscription { source: self, key }
    }
}

/// A connection to the nearest provider. Dropping it unsubscribes.
pub(super) struct Subscription<P: Compose> {
    source: Rc<Source<P>>,
    key: usize,
}

impl<P: Compose> Subscription<P> {
    pub(super) fn merge(&self) -> MergeFn<P> {
        self.source.merge
    }

    pub(super) fn inherited(&self) -> Rc<Inherited<Given<P>>> {
        self.source.inherited.borrow().clone()
    }
}

impl<P: Compose> Drop for Subscription<P> {
    fn drop(&mut self) {
        self.source.subscribers.borrow_mut().try_remove(self.key);
    }
}
