//! The rule `stable`. A provider passes down a callback that never changes, called a relay, which
//! calls the provider's newest handler. So a new handler re-renders nothing below the provider.

use std::any::Any;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::Callback;

/// A handler that can stand behind a relay.
#[diagnostic::on_unimplemented(
    message = "the rule `stable` does not fit `{Self}`",
    label = "needs a `Callback<T>` that returns nothing",
    note = "a component has to render again for any other kind of value; remove the rule"
)]
pub trait EventHandler {
    /// What it is called with.
    type Event: 'static;

    /// The callback, if there is one.
    fn callback(&mut self) -> Option<&mut Callback<Self::Event>>;
}

impl<T: 'static> EventHandler for Callback<T> {
    type Event = T;

    fn callback(&mut self) -> Option<&mut Callback<T>> {
        Some(self)
    }
}

impl<T: 'static> EventHandler for Option<Callback<T>> {
    type Event = T;

    fn callback(&mut self) -> Option<&mut Callback<T>> {
        self.as_mut()
    }
}

thread_local! {
    static SNAPSHOTS: RefCell<Vec<Weak<()>>> = const { RefCell::new(Vec::new()) };
    static SNAPSHOT_IN_USE: RefCell<Weak<()>> = const { RefCell::new(Weak::new()) };
}

/// The handlers that stood behind all relays at one moment.
#[cfg(feature = "menu")]
pub(crate) struct RelaySnapshot(Rc<()>);

#[cfg(feature = "menu")]
impl RelaySnapshot {
    pub fn take() -> Self {
        let snapshot = Rc::new(());
        SNAPSHOTS.with_borrow_mut(|snapshots| {
            snapshots.retain(|it| it.strong_count() > 0);
            snapshots.push(Rc::downgrade(&snapshot));
        });
        Self(snapshot)
    }

    /// While `work` runs, relays call those handlers in place of their newest.
    pub fn apply(&self, work: impl FnOnce()) {
        let outer = SNAPSHOT_IN_USE.replace(Rc::downgrade(&self.0));
        work();
        SNAPSHOT_IN_USE.set(outer);
    }
}

struct Relay<T> {
    handlers: Rc<RefCell<Handlers<T>>>,
    stable: Callback<T>,
}

struct Handlers<T> {
    newest: Callback<T>,
    of_snapshots: Vec<(Weak<()>, Callback<T>)>,
}

impl<T> Handlers<T> {
    fn of(&self, snapshot: &Weak<()>) -> Option<&Callback<T>> {
        self.of_snapshots.iter().find(|(own, _)| own.ptr_eq(snapshot)).map(|(_, handler)| handler)
    }

    fn replace(&mut self, handler: Callback<T>) {
        let old = std::mem::replace(&mut self.newest, handler);
        self.of_snapshots.retain(|(snapshot, _)| snapshot.strong_count() > 0);
        for snapshot in SNAPSHOTS.with_borrow(Vec::clone) {
            if snapshot.strong_count() > 0 && self.of(&snapshot).is_none() {
                self.of_snapshots.push((snapshot, old.clone()));
            }
        }
    }
}

impl<T: 'static> Relay<T> {
    fn new(newest: Callback<T>) -> Self {
        let handlers = Rc::new(RefCell::new(Handlers { newest, of_snapshots: Vec::new() }));
        let cell = handlers.clone();
        let stable = Callback::from(move |event| {
            // The handler may make its provider render, so the cell must be free while it runs.
            let handler = SNAPSHOT_IN_USE.with_borrow(|snapshot| {
                let handlers = cell.borrow();
                handlers.of(snapshot).unwrap_or(&handlers.newest).clone()
            });
            handler.emit(event);
        });
        Self { handlers, stable }
    }
}

/// The relays of one provider, by the position of their field among the `stable` ones.
#[derive(Default)]
pub struct Relays(Vec<Option<Box<dyn Any>>>);

impl Relays {
    /// Replaces the handler in `given` with the relay at `position`, which calls that handler.
    pub fn stable<H: EventHandler>(&mut self, position: usize, given: &mut Option<H>) {
        if self.0.len() <= position {
            self.0.resize_with(position + 1, || None);
        }
        let slot = &mut self.0[position];
        let Some(handler) = given.as_mut().and_then(H::callback) else {
            *slot = None;
            return;
        };
        let relay = slot.get_or_insert_with(|| Box::new(Relay::new(handler.clone())));
        if let Some(Relay { handlers, stable }) = relay.downcast_ref() {
            handlers.borrow_mut().replace(std::mem::replace(handler, stable.clone()));
        }
    }
}

#[cfg(all(test, feature = "menu"))]
mod tests {
    use super::*;

    #[test]
    fn a_snapshot_calls_the_handler_of_its_moment() {
        let (mut relays, called) = (Relays::default(), Rc::new(RefCell::new(Vec::new())));
        let mut give = |version: u8| {
            let called = called.clone();
            let mut handler = Some(Callback::from(move |()| called.borrow_mut().push(version)));
            relays.stable(0, &mut handler);
            handler.unwrap()
        };
        let relay = give(1);
        let first = RelaySnapshot::take();
        give(2);
        give(3);
        let third = RelaySnapshot::take();
        third.apply(|| relay.emit(()));
        give(4);
        first.apply(|| relay.emit(()));
        third.apply(|| relay.emit(()));
        relay.emit(());
        assert_eq!(*called.borrow(), [3, 1, 3, 4]);
    }
}
