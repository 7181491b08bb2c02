//! How a provider's values reach the components below it.
//!
//! A `ContextProvider` would do the same with one more component per provider.

use std::cell::RefCell;
use std::rc::Rc;

use slab::Slab;
use yew::Callback;

use super::chain::Inherited;

/// What one provider passes down, and who is told when that changes.
pub(super) struct Source<G> {
    inherited: RefCell<Rc<Inherited<G>>>,
    subscribers: RefCell<Slab<Callback<()>>>,
}

impl<G> Source<G> {
    pub(super) fn new(inherited: Inherited<G>) -> Rc<Self> {
        Rc::new(Self { inherited: Rc::new(inherited).into(), subscribers: RefCell::default() })
    }

    pub(super) fn publish(&self, inherited: Inherited<G>) {
        self.inherited.replace(Rc::new(inherited));
        // Each of these only queues a message, so none can subscribe or leave during the loop.
        for (_, notify) in self.subscribers.borrow().iter() {
            notify.emit(());
        }
    }

    pub(super) fn subscribe(self: Rc<Self>, notify: Callback<()>) -> Subscription<G> {
        let key = self.subscribers.borrow_mut().insert(notify);
        Subscription { source: self, key }
    }
}

/// A connection to the nearest provider. Dropping it unsubscribes.
pub(super) struct Subscription<G> {
    source: Rc<Source<G>>,
    key: usize,
}

impl<G> Subscription<G> {
    pub(super) fn inherited(&self) -> Rc<Inherited<G>> {
        self.source.inherited.borrow().clone()
    }
}

impl<G> Drop for Subscription<G> {
    fn drop(&mut self) {
        self.source.subscribers.borrow_mut().try_remove(self.key);
    }
}
