//! What a popup, its items and its handlers share: where the focus is, and how to close.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::{AttrValue, Callback, NodeRef, TargetCast};

use super::hover::Hover;
use super::typeahead::Typeahead;
use super::Reporting;
use crate::dom::{focus, focused_element};
use crate::menu::trigger::Request;
use crate::menu::Event;

const ITEM: &str = "[role^=menuitem]";

/// Where the focus goes when a popup opens.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    First,
    Last,
    /// To the popup itself, so that a pointer's user sees no item chosen for them.
    Popup,
    /// Nowhere: a submenu that opens under the pointer leaves it on its trigger.
    Stay,
}

/// One request to open. A second request has another id.
#[derive(Clone, PartialEq)]
pub(crate) struct Opening {
    pub id: AttrValue,
    pub entry: Entry,
}

/// A popup's tie to its trigger.
#[derive(Clone, PartialEq)]
pub(crate) struct Link {
    pub anchor: NodeRef,
    pub opening: Opening,
    pub send: Callback<Request>,
}

/// One popup of a menu: the outermost, or a submenu.
///
/// Items are found in the DOM, so they may be inside any wrapper and are always in visible order.
pub(crate) struct Level {
    pub popup: NodeRef,
    pub anchor: NodeRef,
    pub parent: Option<Rc<Level>>,
    /// The trigger of each submenu, and the way to open and close it.
    pub submenus: RefCell<Vec<(NodeRef, Callback<Request>)>>,
    /// Set while Space is clicking an item, which leaves a checkbox or radio item's menu open.
    pub is_toggling: Cell<bool>,
    /// Set as soon as it closes, while Yew has yet to remove it.
    pub is_closed: Cell<bool>,
    pub(super) reporting: RefCell<Reporting>,
    pub(super) typeahead: RefCell<Typeahead>,
    pub(super) hover: Hover,
    last_focused: RefCell<Option<Element>>,
    send: Callback<Request>,
}

impl Level {
    pub(super) fn new(link: &Link, parent: Option<Rc<Level>>, reporting: Reporting) -> Self {
        Self {
            popup: NodeRef::default(),
            anchor: link.anchor.clone(),
            parent,
            submenus: RefCell::default(),
            is_toggling: Cell::new(false),
            is_closed: Cell::new(false),
            reporting: RefCell::new(reporting),
            typeahead: RefCell::default(),
            hover: Hover::default(),
            last_focused: RefCell::default(),
            send: link.send.clone(),
        }
    }

    pub fn root(&self) -> &Self {
        self.parent.as_deref().map_or(self, Self::root)
    }

    /// Closes this popup. If the focus is in it, that returns to the trigger at once, so that a
    /// handler which runs next can take it elsewhere for good.
    pub fn close(&self) {
        if self.is_closed.replace(true) {
            return;
        }
        if let Some(popup) = self.popup.cast::<HtmlElement>() {
            if focused_element().is_none() || self.has_focus() {
                self.focus_trigger();
            }
            let _ = popup.hide_popover();
        }
        self.send.emit(Request::Close);
    }

    /// For a popup that its owner removes, without [`Self::close`].
    pub(super) fn hand_back_focus(&self) {
        if !self.is_closed.replace(true) && self.has_focus() {
            self.focus_trigger();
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

    /// Tells the menu's `onaction` of an item that has an `action`.
    pub fn report(&self, action: &AttrValue, checked: Option<bool>) {
        if !action.is_empty() {
            let Reporting { onaction, subject, .. } = self.root().reporting.borrow().clone();
            onaction.emit(Event { action: action.clone(), subject, checked });
        }
    }

    /// Focuses `item`, or the popup itself, and closes the submenus of all other items.
    pub fn highlight(&self, item: Option<&Element>) {
        if let Some(element) = item.cloned().or_else(|| self.popup.cast()) {
            self.focus(element);
        }
        for (trigger, send) in self.submenus.borrow().iter() {
            if trigger.cast().as_ref() != item {
                send.emit(Request::Close);
            }
        }
    }

    /// The item of this popup that `event` happened in.
    pub fn item_at(&self, event: &web_sys::Event) -> Option<Element> {
        self.closest_inside(event, ITEM)
    }

    pub(super) fn closest_inside(&self, event: &web_sys::Event, selector: &str) -> Option<Element> {
        let found = event.target_dyn_into::<Element>()?.closest(selector).ok()??;
        self.popup.get()?.contains(Some(&found)).then_some(found)
    }

    /// Whether `element` is in this popup and not in one of its submenus.
    pub(super) fn owns(&self, element: &Element) -> bool {
        element.closest("[role=menu]").ok().flatten() == self.popup.cast()
    }

    /// The items that can be seen, in order.
    pub(super) fn items(&self) -> Vec<Element> {
        let all = self.popup.cast::<Element>().and_then(|it| it.query_selector_all(ITEM).ok());
        let all = all.iter().flat_map(|all| (0..all.length()).filter_map(|index| all.item(index)));
        let is_shown = |item: &Element| item.get_client_rects().length() > 0;
        all.map(JsCast::unchecked_into).filter(|item| self.owns(item) && is_shown(item)).collect()
    }

    /// Opens the submenu of `item`, if it has one.
    pub(super) fn open_submenu(&self, item: &Element, entry: Entry) {
        for (trigger, send) in self.submenus.borrow().iter() {
            if trigger.cast().as_ref() == Some(item) {
                send.emit(Request::Open(entry));
            }
        }
    }

    /// The trigger of the submenu that is open. Its popup is its next sibling.
    pub(super) fn expanded_item(&self) -> Option<Element> {
        self.popup.cast::<Element>()?.query_selector("[role=menuitem][aria-expanded=true]").ok()?
    }

    pub(super) fn enter(&self, entry: Entry) {
        match entry {
            Entry::First => self.reveal(self.items().first()),
            Entry::Last => self.reveal(self.items().last()),
            Entry::Popup => self.highlight(None),
            Entry::Stay => {}
        }
    }

    /// Highlights `item`, and scrolls the popup, never the page, to show it.
    pub(super) fn reveal(&self, item: Option<&Element>) {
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
    pub(super) fn recover_focus(&self) {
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

    fn focus(&self, element: Element) {
        focus(&element);
        self.root().last_focused.replace(Some(element));
    }
}
