//! The rule `stable`. A provider passes down a callback that never changes, called a relay, which
//! calls the provider's newest handler. So a new handler re-renders nothing below the provider.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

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

struct Relay<T> {
    newest: Rc<RefCell<Callback<T>>>,
    stable: Callback<T>,
}

impl<T: 'static> Relay<T> {
    fn new(handler: Callback<T>) -> Self {
        let newest = Rc::new(RefCell::new(handler));
        let cell = newest.clone();
        let stable = Callback::from(move |event| {
            // The handler may make its provider render, so the cell must be free while it runs.
            let handler = cell.borrow().clone();
            handler.emit(event);
        });
        Self { newest, stable }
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
        if let Some(Relay { newest, stable }) = relay.downcast_ref() {
            newest.replace(std::mem::replace(handler, stable.clone()));
        }
    }
}
