//! One popup of a menu, the outermost or a submenu: where its focus is, and how it closes.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::{AttrValue, Callback, NodeRef, TargetCast};

use crate::dom::{all, closest, focus, focused_element};
use crate::menu::action::{Hold, Reporting, Surface};
use crate::menu::trigger::{Entry, Link, Request};

pub(super) const ITEM: &str = "[role^=menuitem]";

/// A closed popup may still hold a dialog or a file input, which `display: none` would disable.
const OUT_OF_SIGHT: &str = "display:block;visibility:hidden;position:fixed;inset:0 auto auto 0;\
    width:0;height:0;padding:0;border:0;overflow:hidden";

/// Where a popup's actions go.
pub(super) enum Outwards {
    /// It is a menu of its own.
    Handlers(RefCell<Reporting>),
    /// It belongs to a `Sub` on this surface.
    Surface(Rc<dyn Surface>),
}

/// Items are found in the DOM, so they may be inside any wrapper and are always in visible order.
pub(super) struct Level {
    pub popup: NodeRef,
    pub anchor: NodeRef,
    /// The popup that this is a submenu of.
    pub parent: Option<Rc<Level>>,
    outwards: Outwards,
    send: Callback<Request>,
    /// The trigger of each submenu, and the way to open and close it.
    submenus: RefCell<Vec<(NodeRef, Callback<Request>)>>,
    is_controlled: Cell<bool>,
    /// Set as soon as it closes, while Yew has yet to remove it.
    is_closed: Cell<bool>,
    /// Set while Space is clicking an item.
    is_toggling: Cell<bool>,
    last_focused: RefCell<Option<Element>>,
}

impl Level {
    pub fn new(link: &Link, parent: Option<Rc<Level>>, outwards: Outwards) -> Self {
        Self {
            popup: NodeRef::default(),
            anchor: link.anchor.clone(),
            parent,
            outwards,
            send: link.send.clone(),
            submenus: RefCell::default(),
            is_controlled: Cell::new(link.is_controlled),
            is_closed: Cell::new(false),
            is_toggling: Cell::new(false),
            last_focused: RefCell::default(),
        }
    }

    /// Takes the owner's new props.
    pub fn update(&self, link: &Link, reporting: Option<&Reporting>) {
        self.is_controlled.set(link.is_controlled);
        if let (Outwards::Handlers(own), Some(new)) = (&self.outwards, reporting) {
            own.replace(new.clone());
        }
    }

    pub fn report(&self, action: AttrValue, checked: Option<bool>) {
        match &self.outwards {
            Outwards::Surface(surface) => surface.report(action, checked),
            // A handler may render the menu, so the cell is free while they run.
            Outwards::Handlers(reporting) => {
                Reporting::tell(reporting.clone().into_inner(), action, checked)
            }
        }
    }

    /// Keeps this popup and those around it mounted.
    pub fn hold(&self) -> Hold {
        match &self.outwards {
            Outwards::Surface(surface) => surface.hold(),
            Outwards::Handlers(_) => Hold::default(),
        }
        .and(&self.send)
    }

    pub fn is_closed(&self) -> bool {
        self.is_closed.get() || self.parent.as_ref().is_some_and(|parent| parent.is_closed())
    }

    pub fn mark_open(&self) {
        self.is_closed.set(false);
    }

    /// Closes this popup, or asks the app to. If the focus is in it, that returns to the trigger at
    /// once, so that a handler which runs next can take it elsewhere for good.
    pub fn close(&self) {
        if self.is_closed.get() {
            return;
        }
        if focused_element().is_none() || self.has_focus() {
            self.focus_trigger();
        }
        if !self.is_controlled.get() {
            self.put_away();
        }
        self.send.emit(Request::Close);
    }

    /// Closes this popup and those around it.
    pub fn close_all(&self) {
        self.close();
        self.parent.iter().for_each(|parent| parent.close_all());
    }

    /// For a popup that has closed, whoever closed it.
    pub fn put_away(&self) {
        if self.is_closed.replace(true) {
            return;
        }
        if self.has_focus() {
            self.focus_trigger();
        }
        self.close_submenus_but(None);
        if let Some(popup) = self.popup.cast::<HtmlElement>() {
            let _ = popup.hide_popover();
            popup.style().set_css_text(OUT_OF_SIGHT);
        }
    }

    pub fn add_submenu(&self, trigger: &NodeRef, send: &Callback<Request>) {
        self.remove_submenu(trigger);
        self.submenus.borrow_mut().push((trigger.clone(), send.clone()));
    }

    pub fn remove_submenu(&self, trigger: &NodeRef) {
        self.submenus.borrow_mut().retain(|(other, _)| other != trigger);
    }

    /// Opens the submenu of `item`, if it has one.
    pub fn open_submenu(&self, item: &Element, entry: Entry) {
        for (trigger, send) in self.submenus.borrow().iter() {
            if trigger.cast().as_ref() == Some(item) {
                send.emit(Request::Open(entry));
            }
        }
    }

    /// The trigger of the submenu that is open. Its popup is its next sibling.
    pub fn expanded_item(&self) -> Option<Element> {
        self.popup.cast::<Element>()?.query_selector("[role=menuitem][aria-expanded=true]").ok()?
    }

    /// Clicks `item` for a key. Space leaves the menu of a checkbox or radio item open.
    pub fn click(&self, item: &Element, is_space: bool) {
        self.is_toggling.set(is_space);
        item.unchecked_ref::<HtmlElement>().click();
        self.is_toggling.set(false);
    }

    pub fn is_toggling(&self) -> bool {
        self.is_toggling.get()
    }

    /// The item of this popup that `event` happened in.
    pub fn item_at(&self, event: &web_sys::Event) -> Option<Element> {
        closest(&event.target_unchecked_into(), ITEM).filter(|item| self.owns(item))
    }

    /// Whether `element` is in this popup and not in one of its submenus.
    pub fn owns(&self, element: &Element) -> bool {
        closest(element, "[role=menu]") == self.popup.cast()
    }

    /// What matches `selector` and can be seen, in order.
    pub fn find(&self, selector: &str) -> Vec<Element> {
        let mut found = self.popup.cast().map(|popup| all(&popup, selector)).unwrap_or_default();
        found.retain(|it| self.owns(it) && it.get_client_rects().length() > 0);
        found
    }

    pub fn enter(&self, entry: Entry) {
        match entry {
            Entry::First => self.reveal(self.find(ITEM).first()),
            Entry::Last => self.reveal(self.find(ITEM).last()),
            Entry::Popup | Entry::Pointer(..) => self.highlight(None),
            Entry::Stay => {}
        }
    }

    /// Focuses `item`, or the popup itself, and closes the submenus of all other items.
    pub fn highlight(&self, item: Option<&Element>) {
        if let Some(element) = item.cloned().or_else(|| self.popup.cast()) {
            self.focus(element);
        }
        self.close_submenus_but(item);
    }

    /// Highlights `item`, and scrolls the popup, never the page, to show it.
    pub fn reveal(&self, item: Option<&Element>) {
        self.highlight(item);
        if let (Some(item), Some(popup)) = (item, self.popup.cast::<Element>()) {
            let (item, frame) = (item.get_bounding_client_rect(), popup.get_bounding_client_rect());
            let inset = f64::from(popup.client_top()) + 4.0;
            let above = (item.top() - frame.top() - inset).min(0.0);
            let below = (item.bottom() - frame.bottom() + inset).max(0.0);
            popup.scroll_by_with_x_and_y(0.0, above + below);
        }
    }

    /// Takes the focus back if it was lost with an item that was moved or removed.
    pub fn recover_focus(&self) {
        if focused_element().is_some() {
            return;
        }
        let last = self.root().last_focused.borrow().clone();
        match last.filter(|last| last.is_connected()) {
            Some(last) => focus(&last),
            None if self.expanded_item().is_none() => self.highlight(None),
            None => {}
        }
    }

    fn root(&self) -> &Self {
        self.parent.as_deref().map_or(self, Self::root)
    }

    fn close_submenus_but(&self, item: Option<&Element>) {
        for (trigger, send) in self.submenus.borrow().iter() {
            if trigger.cast().as_ref() != item {
                send.emit(Request::Close);
            }
        }
    }

    fn has_focus(&self) -> bool {
        self.popup.get().zip(focused_element()).is_some_and(|(popup, it)| popup.contains(Some(&it)))
    }

    fn focus_trigger(&self) {
        if let Some(trigger) = self.anchor.cast() {
            self.focus(trigger);
        }
    }

    fn focus(&self, element: Element) {
        focus(&element);
        self.root().last_focused.replace(Some(element));
    }
}
