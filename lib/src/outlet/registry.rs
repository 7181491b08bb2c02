//! The page's contents, outlets and hooks.
//!
//! Only a component that has found its element in a browser enters, so a server, which renders many
//! requests on one thread, never puts anything here.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::arrange::arrange;
use super::entries::{ContentEntry, OutletEntry, WatcherEntry};
use crate::dom::{after_current_changes, MoveWatcher};

/// Each list has its newest entry first.
pub(super) struct Registry {
    pub contents: Vec<Rc<ContentEntry>>,
    pub outlets: Vec<Rc<OutletEntry>>,
    pub watchers: Vec<Rc<WatcherEntry>>,
}

thread_local! {
    static REGISTRY: RefCell<Registry> = const {
        RefCell::new(Registry { contents: Vec::new(), outlets: Vec::new(), watchers: Vec::new() })
    };
    static IS_STALE: Cell<bool> = const { Cell::new(false) };
    static MOVES: Option<MoveWatcher> = MoveWatcher::new(update_page);
}

/// Edits the registry. The page follows at the next [`flush`], so that many edits cost one pass.
pub(super) fn edit(edit: impl FnOnce(&mut Registry)) {
    REGISTRY.with_borrow_mut(edit);
    invalidate();
}

/// Notes that an entry has changed, and makes sure of a [`flush`].
pub(super) fn invalidate() {
    if !IS_STALE.replace(true) {
        after_current_changes(flush);
    }
}

/// Brings the page up to date with the registry.
pub(super) fn flush() {
    if IS_STALE.replace(false) {
        update_page();
    }
}

pub(super) fn remove<T>(entries: &mut Vec<Rc<T>>, entry: &Rc<T>) {
    if let Some(index) = entries.iter().position(|other| Rc::ptr_eq(other, entry)) {
        entries.remove(index);
    }
}

fn update_page() {
    REGISTRY.with_borrow(|registry| {
        arrange(registry);
        let contents = registry.contents.iter().map(|content| &content.position);
        let outlets = registry.outlets.iter().map(|outlet| &outlet.position);
        MOVES.with(|moves| {
            if let Some(moves) = moves {
                moves.watch(contents.chain(outlets).map(|position| position.element.as_ref()));
            }
        });
    });
}
