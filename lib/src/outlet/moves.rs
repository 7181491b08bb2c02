//! Notices when Yew moves a content or an outlet.
//!
//! Yew moves the nodes of a keyed list and of a suspended subtree without telling the components in
//! them. A move begins with a removal from one of the element's ancestors, so those are observed.
//! Mounting and unmounting are no moves, and cost the same however many elements are watched.

use std::cell::RefCell;
use std::iter::successors;
use std::rc::Rc;

use js_sys::{Array, WeakSet};
use wasm_bindgen::JsCast;
use web_sys::{MutationRecord, Node, NodeList};

use crate::dom::Observer;

pub(super) struct MoveObserver {
    observer: Observer,
    /// The watched elements, and their ancestors.
    paths: Rc<RefCell<WeakSet>>,
}

impl MoveObserver {
    /// `on_move` must watch every element again, because their ancestors may have changed.
    pub fn new(on_move: fn()) -> Self {
        let paths = Rc::new(RefCell::new(WeakSet::new()));
        // An app may be taken out of the document as a whole, and put back later.
        let (shared, removed) = (paths.clone(), WeakSet::new());
        let observer = Observer::new(Box::new(move |records: Array| {
            let mut has_moved = false;
            for record in records.iter().map(MutationRecord::unchecked_from_js) {
                for node in nodes(record.removed_nodes()).filter(|node| shared.borrow().has(node)) {
                    removed.add(&node);
                    has_moved = true;
                }
                has_moved |= nodes(record.added_nodes()).any(|node| removed.has(&node));
            }
            if has_moved {
                shared.replace(WeakSet::new());
                on_move();
            }
        }));
        Self { observer, paths }
    }

    pub fn watch(&self, element: &Node) {
        let paths = self.paths.borrow();
        paths.add(element);
        for ancestor in successors(element.parent_node(), Node::parent_node) {
            self.observer.observe_children(&ancestor);
            if paths.has(&ancestor) {
                break;
            }
            paths.add(&ancestor);
        }
    }

    /// Keeps the removal of `element`, or of the subtree that it went with, from counting as a move.
    pub fn forget(&self, element: &Node) {
        self.paths.borrow().delete(element);
        if !element.is_connected() {
            self.paths.borrow().delete(&element.get_root_node());
        }
    }
}

fn nodes(list: NodeList) -> impl Iterator<Item = Node> {
    (0..).map_while(move |index| list.item(index))
}
