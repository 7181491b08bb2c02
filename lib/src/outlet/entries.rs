//! What the registry knows of each mounted source and outlet.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Node;
use yew::Callback;

use super::address::Address;
use super::host::Host;
use super::kind::OutletMode;
use super::position::Position;
use crate::dom::set_style;

/// Something that a page sends to an address: a content, a head content or a published value.
pub(crate) struct Source {
    pub settings: RefCell<SourceSettings>,
    pub position: Rc<Position>,
    pub gates: Gates,
    pub payload: Payload,
}

#[derive(Clone, PartialEq)]
pub(crate) struct SourceSettings {
    pub address: Address,
    pub order: i32,
    pub placement: Placement,
}

/// Where a source wants to be shown.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Placement {
    Outlet,
    /// Where it is written.
    Inline,
    /// Nowhere. Only the subscribers of its channel read it.
    Detached,
}

pub(crate) enum Payload {
    Content(Host),
    /// The server's HTML of a content that has not hydrated yet.
    ServerCopy(Host),
    Value(Box<dyn Any>),
}

/// Whether each [`OutletGate`](super::OutletGate) around a source is open.
#[derive(Default)]
pub(crate) struct Gates(pub Vec<Rc<Cell<bool>>>);

impl Gates {
    pub fn are_open(&self) -> bool {
        self.0.iter().all(|is_open| is_open.get())
    }
}

impl Source {
    pub fn host(&self) -> Option<&Host> {
        match &self.payload {
            Payload::Content(host) | Payload::ServerCopy(host) => Some(host),
            Payload::Value(_) => None,
        }
    }

    pub fn placement(&self) -> Placement {
        self.settings.borrow().placement
    }

    /// Whether it is sent to its address: it is not inline, and no gate holds it back.
    pub fn is_sent(&self) -> bool {
        self.placement() != Placement::Inline && self.gates.are_open()
    }

    /// Sources stand by `order`, and then as they are written.
    pub fn precedes(&self, other: &Self) -> bool {
        let (own, others) = (self.settings.borrow().order, other.settings.borrow().order);
        own < others || own == others && self.position.precedes(&other.position)
    }
}

/// An outlet's args. The outlet makes a new one only when they change, so it compares by pointer.
#[derive(Clone)]
pub(crate) struct SharedArgs(pub Rc<dyn Any>);

impl PartialEq for SharedArgs {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct OutletSettings {
    pub address: Address,
    pub mode: OutletMode,
    pub args: SharedArgs,
}

pub(crate) struct OutletEntry {
    pub settings: RefCell<OutletSettings>,
    pub position: Position,
    /// Higher in an outlet that mounted later.
    pub serial: u32,
    pub has_content: Cell<bool>,
    /// Changes each time that the fallback's nodes are hidden, so that Yew does not reuse them.
    pub fallback_key: Cell<u32>,
    pub has_reported_cycle: Cell<bool>,
    pub rerender: Callback<()>,
}

impl OutletEntry {
    /// Call this before any host is moved in.
    pub fn set_has_content(&self, has_content: bool) {
        if self.has_content.replace(has_content) == has_content {
            return;
        }
        if has_content {
            self.hide_fallback();
        }
        self.rerender.emit(());
    }

    /// The browser may paint before Yew gets to the render that removes the fallback.
    fn hide_fallback(&self) {
        self.fallback_key.set(self.fallback_key.get().wrapping_add(1));
        for node in successors(self.position.element.first_child(), Node::next_sibling) {
            match node.dyn_ref() {
                Some(element) => set_style(element, "display", "none"),
                None if node.node_type() == Node::TEXT_NODE => node.set_node_value(None),
                None => {}
            }
        }
    }
}
