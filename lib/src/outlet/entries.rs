//! What the registry knows of each mounted content, outlet and hook.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Node;
use yew::Callback;

use super::address::Address;
use super::form::{FormPlace, FormTie};
use super::host::Host;
use super::position::Position;
use super::OutletMode;
use crate::dom::set_style;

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
    pub host: Host,
    /// Whether each gate around it is open.
    pub gates: Vec<Rc<Cell<bool>>>,
    pub form: RefCell<Option<FormTie>>,
    /// It is the server's HTML, standing in for a content that is not live yet.
    pub is_copy: bool,
}

impl ContentEntry {
    pub fn is_admitted(&self) -> bool {
        self.gates.iter().all(|is_open| is_open.get())
    }

    /// Whether it is meant for an outlet.
    pub fn is_sent(&self) -> bool {
        !self.settings.borrow().inline && self.is_admitted()
    }

    /// Ties it to the form that it is written in. A suspended content learns of that late, and keeps
    /// it while it is suspended again.
    pub fn follow_form(&self) {
        let Some(form) = self.position.closest("form").filter(|_| !self.is_copy) else { return };
        let place = FormPlace { form, fieldset: self.position.closest("fieldset") };
        if self.form.borrow().as_ref().is_none_or(|tie| tie.place != place) {
            self.form.replace(Some(FormTie::new(&self.host.element, place)));
        }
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
    /// Higher in an outlet that mounted later.
    pub serial: u32,
    pub is_occupied: Cell<bool>,
    /// How often content has replaced the fallback.
    pub occupations: Cell<u32>,
    pub has_reported_cycle: Cell<bool>,
    pub rerender: Callback<()>,
}

impl OutletEntry {
    /// Comes before any host is moved in.
    pub fn set_occupied(&self, is_occupied: bool) {
        if self.is_occupied.replace(is_occupied) == is_occupied {
            return;
        }
        if is_occupied {
            self.occupations.set(self.occupations.get().wrapping_add(1));
            self.hide_fallback();
        }
        self.rerender.emit(());
    }

    /// The browser may paint before Yew gets to the render that removes it.
    fn hide_fallback(&self) {
        for node in std::iter::successors(self.position.element.first_child(), Node::next_sibling) {
            match node.dyn_ref() {
                Some(element) => set_style(element, "display", "none"),
                None if node.node_type() == Node::TEXT_NODE => node.set_node_value(None),
                None => {}
            }
        }
    }
}

/// One call of `use_outlet`.
pub(super) struct WatcherEntry {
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
