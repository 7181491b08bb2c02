//! One handler for several kinds of event, which is less code than a typed callback for each.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use web_sys::Event;
use yew::virtual_dom::{Listener, ListenerKind};
use yew::Html;

/// It gets the event's type, and the event.
type Handler = Rc<dyn Fn(&str, &Event)>;

struct SharedListener {
    kind: &'static ListenerKind,
    handler: Handler,
}

impl Listener for SharedListener {
    fn kind(&self) -> ListenerKind {
        self.kind.clone()
    }

    fn handle(&self, event: Event) {
        (self.handler)(&event.type_(), &event);
    }

    /// The same as Yew's, which keeps the two in one pass.
    fn passive(&self) -> bool {
        matches!(self.kind, ListenerKind::ontouchstart)
    }
}

/// `element`, which has no listeners yet, with `handler` for each of `kinds`.
pub(crate) fn listen(
    mut element: Html,
    kinds: &[&'static [ListenerKind]],
    handler: Handler,
) -> Html {
    if let Some(tag) = if let Html::VTag(tag) = &mut element { Rc::get_mut(tag) } else { None } {
        let mut listeners: Vec<Option<Rc<dyn Listener>>> = Vec::new();
        for kind in kinds.iter().copied().flatten() {
            listeners.push(Some(Rc::new(SharedListener { kind, handler: handler.clone() })));
        }
        tag.set_listeners(listeners.into());
    }
    element
}

/// The window captures an event before any handler can stop it, Yew's included.
pub(crate) fn listen_on_window(types: &[&'static str], handler: Handler) -> Vec<EventListener> {
    let Some(window) = web_sys::window() else { return Vec::new() };
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    let listen = |&name: &&'static str| {
        let handler = handler.clone();
        EventListener::new_with_options(&window, name, options, move |event| handler(name, event))
    };
    types.iter().map(listen).collect()
}
