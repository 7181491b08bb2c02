//! A mounted item, and the app's handlers that it calls.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::html::AnyScope;
use yew::prelude::*;

use super::control::DefaultAction;
use super::spec::{ItemKind, ItemSpec};
use crate::menu::focus::control_of;
use crate::menu::handle::{Event, MenuHandle};
use crate::menu::pending::Change;

/// How an item is shown. An item of a toolbar is both while it is in the open "More" menu.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ShownAs {
    MenuItem,
    Button,
}

pub(crate) struct ItemHandle {
    pub menu: Rc<MenuHandle>,
    pub scope: AnyScope,
    pub element: NodeRef,
    /// For an item of a toolbar, its second element, in the "More" menu.
    pub overflow_element: Option<NodeRef>,
    /// Set while that element stands in for the hidden button, and has the app's `attrs`.
    pub is_in_overflow: Cell<bool>,
    pub rerender: Callback<()>,
    spec: RefCell<Rc<ItemSpec>>,
    /// Takes the item's clicks while the item repeats one that the user has now confirmed.
    pub(super) onreplay: RefCell<Option<Callback<MouseEvent>>>,
    pub(super) default_action: RefCell<Option<Box<DefaultAction>>>,
}

impl ItemHandle {
    pub fn new(
        menu: Rc<MenuHandle>,
        scope: AnyScope,
        spec: ItemSpec,
        is_button: bool,
        rerender: Callback<()>,
    ) -> Rc<Self> {
        let (element, overflow_element) = match &spec.kind {
            ItemKind::Submenu(submenu) => (submenu.trigger.clone(), submenu.overflow_item()),
            _ => (NodeRef::default(), is_button.then(NodeRef::default)),
        };
        let item = Rc::new(Self {
            menu,
            scope,
            element,
            overflow_element,
            is_in_overflow: Cell::new(false),
            rerender,
            spec: RefCell::new(Rc::new(spec)),
            onreplay: RefCell::default(),
            default_action: RefCell::default(),
        });
        item.menu.send_to_actions(Change::ItemMounted(&item));
        item
    }

    pub fn spec(&self) -> Rc<ItemSpec> {
        self.spec.borrow().clone()
    }

    pub fn set_spec(&self, spec: ItemSpec) {
        self.spec.replace(Rc::new(spec));
        self.menu.send_to_actions(Change::ItemProps);
    }

    pub fn unmount(&self) {
        self.default_action.take();
        self.menu.send_to_actions(Change::ItemUnmounted(self));
    }

    pub fn node(&self, shown_as: ShownAs) -> &NodeRef {
        match &self.overflow_element {
            Some(overflow_element) if shown_as == ShownAs::MenuItem => overflow_element,
            _ => &self.element,
        }
    }

    /// The element that has the app's `attrs`.
    pub fn control(&self) -> Option<Element> {
        let shown_as = if self.is_in_overflow.get() { ShownAs::MenuItem } else { ShownAs::Button };
        self.node(shown_as).cast().as_ref().map(control_of)
    }

    /// A disabled menu is closed, so only a toolbar's buttons show that it is disabled.
    pub fn is_disabled(&self) -> bool {
        self.spec().disabled || self.overflow_element.is_some() && self.menu.options().disabled
    }

    pub fn is_busy(&self) -> bool {
        self.spec().busy || self.menu.actions().iter().any(|action| action.makes_busy(self))
    }

    pub fn is_available(&self) -> bool {
        !self.is_disabled() && !self.is_busy()
    }

    /// Whether the item is busy, or an item in its submenu is running a task.
    pub fn has_work(&self) -> bool {
        self.is_busy() || matches!(&self.spec().kind, ItemKind::Submenu(it) if it.is_busy())
    }

    pub fn handlers(&self) -> Handlers {
        let options = self.menu.options();
        let (subject, onaction) = (options.subject.clone(), options.onaction.clone());
        Handlers { spec: self.spec(), subject, onaction }
    }
}

impl PartialEq for ItemHandle {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// What an item calls when it acts, as it was at one moment.
#[derive(Clone)]
pub(crate) struct Handlers {
    pub spec: Rc<ItemSpec>,
    subject: AttrValue,
    onaction: Option<Callback<Event>>,
}

impl Handlers {
    /// Calls the item's own handler, and then every `onaction`.
    pub fn call(&self, click: MouseEvent) {
        let ItemSpec { onchoose, action, kind, .. } = &*self.spec;
        if let Some(onchoose) = onchoose {
            onchoose.emit(click);
        }
        if let Some(onaction) = self.onaction.as_ref().filter(|_| !action.is_empty()) {
            let checked = self.spec.checked().map(|it| !it || matches!(kind, ItemKind::Radio(_)));
            onaction.emit(Event { action: action.clone(), subject: self.subject.clone(), checked });
        }
    }
}
