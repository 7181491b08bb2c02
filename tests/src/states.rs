use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, Node};

/// Records a text whenever Yew stops or pauses after changing a node. That is every state that the
/// browser could paint, and some that the next microtask replaces.
pub struct States {
    seen: Rc<RefCell<Vec<String>>>,
    observer: MutationObserver,
    _record: Closure<dyn Fn()>,
}

impl States {
    pub fn record(node: &Node, describe: impl Fn() -> String + 'static) -> Self {
        let seen = Rc::new(RefCell::new(Vec::new()));
        let sink = seen.clone();
        let record = Closure::<dyn Fn()>::new(move || sink.borrow_mut().push(describe()));
        let observer = MutationObserver::new(record.as_ref().unchecked_ref()).unwrap();
        let everything = MutationObserverInit::new();
        everything.set_child_list(true);
        everything.set_character_data(true);
        everything.set_subtree(true);
        observer.observe_with_options(node, &everything).unwrap();
        Self { seen, observer, _record: record }
    }

    /// The states since the last call, without repeats.
    pub fn take(&self) -> Vec<String> {
        let mut seen = self.seen.take();
        seen.dedup();
        seen
    }
}

impl Drop for States {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
