use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, Node};

/// A `MutationObserver`, which calls back before the next paint and stops when it is dropped.
pub(crate) struct Observer {
    observer: MutationObserver,
    _callback: Closure<dyn Fn(Array)>,
}

impl Observer {
    /// `callback` gets the records.
    pub(crate) fn new(callback: Box<dyn Fn(Array)>) -> Self {
        let callback = Closure::wrap(callback);
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).unwrap_throw();
        Self { observer, _callback: callback }
    }

    /// Observes the coming and going of the children of `node`.
    pub(crate) fn observe_children(&self, node: &Node) {
        self.observe(node, true, false, &[]);
    }

    /// Observes the coming and going of anything inside `node`, and these attributes there.
    pub(crate) fn observe_inside(&self, node: &Node, attributes: &[&str]) {
        self.observe(node, true, true, attributes);
    }

    /// Observes these attributes on `node` and inside it.
    pub(crate) fn observe_attributes(&self, node: &Node, attributes: &[&str]) {
        self.observe(node, false, true, attributes);
    }

    /// Observes one attribute of `node` itself.
    #[cfg(feature = "menu")]
    pub(crate) fn observe_own_attribute(&self, node: &Node, attribute: &str) {
        self.observe(node, false, false, &[attribute]);
    }

    /// Observes every change to the nodes, attributes and text inside `node`.
    pub(crate) fn observe_everything(&self, node: &Node) {
        let options = MutationObserverInit::new();
        options.set_child_list(true);
        options.set_subtree(true);
        options.set_attributes(true);
        options.set_character_data(true);
        let _ = self.observer.observe_with_options(node, &options);
    }

    pub(crate) fn disconnect(&self) {
        self.observer.disconnect();
    }

    fn observe(&self, node: &Node, children: bool, subtree: bool, attributes: &[&str]) {
        let options = MutationObserverInit::new();
        options.set_child_list(children);
        options.set_subtree(subtree);
        if !attributes.is_empty() {
            let names: Array = attributes.iter().copied().map(JsValue::from).collect();
            options.set_attribute_filter(&names);
        }
        let _ = self.observer.observe_with_options(node, &options);
    }
}

impl Drop for Observer {
    fn drop(&mut self) {
        self.disconnect();
    }
}
