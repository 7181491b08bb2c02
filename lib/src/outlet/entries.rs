//! What the registry knows of each mounted content, outlet and hook.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::HtmlElement;
use yew::{Callback, NodeRef};

use super::address::Address;
use super::position::Position;
use super::OutletMode;

#[derive(Clone, PartialEq)]
pub(super) struct ContentSettings {
    pub address: Address,
    pub order: i32,
    pub inline: bool,
}

pub(super) struct ContentEntry {
    pub settings: RefCell<ContentSettings>,
    /// That of the anchor, which stays where the content is written.
    pub position: Position,
    /// The portal's host. Yew's listeners are on it for good, so it moves and is never swapped.
    pub host: HtmlElement,
}

impl ContentEntry {
    pub fn is_sent_to(&self, address: &Address) -> bool {
        let settings = self.settings.borrow();
        !settings.inline && settings.address == *address
    }

    pub fn precedes(&self, other: &Self) -> bool {
        let (own, others) = (self.settings.borrow().order, other.settings.borrow().order);
        own < others || own == others && self.position.precedes(&other.position)
    }
}

/// An outlet's args. The outlet makes a new one only when they change, so it compares by pointer.
#[derive(Clone)]
pub(super) struct SharedArgs(pub Rc<dyn Any>);

impl PartialEq for SharedArgs {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, PartialEq)]
pub(super) struct OutletSettings {
    pub address: Address,
    pub mode: OutletMode,
    pub args: SharedArgs,
}

pub(super) struct OutletEntry {
    pub settings: RefCell<OutletSettings>,
    pub position: Position,
    pub fallback: NodeRef,
    pub is_occupied: Cell<bool>,
    pub has_reported_cycle: Cell<bool>,
    pub rerender: Callback<()>,
}

impl OutletEntry {
    pub fn set_occupied(&self, is_occupied: bool) {
        if self.is_occupied.replace(is_occupied) == is_occupied {
            return;
        }
        // The browser may paint before Yew gets to the re-render.
        if let Some(fallback) = self.fallback.cast::<HtmlElement>() {
            set_display(&fallback, if is_occupied { "none" } else { "contents" });
        }
        self.rerender.emit(());
    }
}

/// One call of `use_outlet`.
pub(super) struct WatcherEntry {
    pub address: Address,
    /// `None` while no outlet is mounted.
    pub args: RefCell<Option<SharedArgs>>,
    pub content_count: Cell<usize>,
    pub reads_content_count: Cell<bool>,
    pub rerender: Callback<()>,
}

impl WatcherEntry {
    pub fn update(&self, args: Option<SharedArgs>, content_count: usize) {
        let outlet_changed = self.args.replace(args.clone()) != args;
        let count_changed = self.content_count.replace(content_count) != content_count;
        if outlet_changed || count_changed && self.reads_content_count.get() {
            self.rerender.emit(());
        }
    }
}

/// Unlike a `style` attribute, this works under a strict content security policy.
pub(super) fn set_display(element: &HtmlElement, display: &str) {
    let _ = element.style().set_property("display", display);
}
