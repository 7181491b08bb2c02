use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::Event;

/// Listens on the window until it is dropped.
///
/// The window captures an event before any handler can stop it, Yew's included. Unlike gloo's
/// listener, this one may be called while it runs, as when a `focusin` handler moves the focus.
pub(crate) struct WindowListener {
    types: &'static [&'static str],
    callback: Closure<dyn Fn(Event)>,
}

impl WindowListener {
    pub(crate) fn new(types: &'static [&'static str], handler: Rc<dyn Fn(&Event)>) -> Self {
        let callback = Closure::<dyn Fn(Event)>::new(move |event: Event| handler(&event));
        let function = callback.as_ref().unchecked_ref();
        if let Some(window) = web_sys::window() {
            for name in types {
                let _ = window.add_event_listener_with_callback_and_bool(name, function, true);
            }
        }
        Self { types, callback }
    }
}

impl Drop for WindowListener {
    fn drop(&mut self) {
        let Some(window) = web_sys::window() else { return };
        let function = self.callback.as_ref().unchecked_ref();
        for name in self.types {
            let _ = window.remove_event_listener_with_callback_and_bool(name, function, true);
        }
    }
}
