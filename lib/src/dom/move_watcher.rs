use js_sys::Set;
use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, Node};

/// Calls back, before the next paint, when a node may have moved or left the document.
///
/// Yew moves the nodes of a keyed list and of a suspended subtree without telling the components in
/// them. Every such move changes the children of one of the node's ancestors, so only those are
/// observed, and changes elsewhere in the page cost nothing.
pub(crate) struct MoveWatcher {
    observer: MutationObserver,
    _callback: Closure<dyn Fn()>,
}

impl MoveWatcher {
    pub(crate) fn new(callback: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(callback);
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        Some(Self { observer, _callback: callback })
    }

    /// Watches `nodes`, where they are now, and nothing else.
    pub(crate) fn watch<'a>(&self, nodes: impl Iterator<Item = &'a Node>) {
        self.observer.disconnect();
        let options = MutationObserverInit::new();
        options.set_child_list(true);
        let observed = Set::new(&JsValue::UNDEFINED);
        for node in nodes {
            let mut ancestor = node.parent_node();
            while let Some(parent) = ancestor.filter(|parent| !observed.has(parent)) {
                observed.add(&parent);
                let _ = self.observer.observe_with_options(&parent, &options);
                ancestor = parent.parent_node();
            }
        }
    }

    /// Until the next `watch`, also calls back when anything inside `node` comes or goes.
    #[cfg(feature = "menu")]
    pub(crate) fn watch_inside(&self, node: &Node) {
        let options = MutationObserverInit::new();
        options.set_child_list(true);
        options.set_subtree(true);
        let _ = self.observer.observe_with_options(node, &options);
    }
}

impl Drop for MoveWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
