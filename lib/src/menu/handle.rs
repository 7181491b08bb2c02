//! One menu, as its trigger, its popup and its items share it.
//!
//! The state is here and not in a component, because Yew updates a component only after the event.
//! A menu has to be closed, and the focus back on its trigger, before an item's handler runs.

use std::cell::{Cell, Ref, RefCell};
use std::iter::successors;
use std::rc::{Rc, Weak};

use slab::Slab;
use web_sys::{Element, HtmlElement, Node};
use yew::{AttrValue, Callback, NodeRef};

use super::focus::{focus_button, hand_on_focus, is_focus_lost};
use super::pending::{Change, PendingList};
use super::state::{InitialFocus, MenuState, Opening};
use crate::dom::{focus, focused_element, unique_id};

/// The argument of `onaction`: which item the user chose, and in which menu.
///
/// Only an item that has an `action` sends an event.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn files(cards: Html, delete: Callback<String>) -> Html {
///     let onaction = move |event: Menu::Event| {
///         if event.action() == "delete" {
///             delete.emit(event.subject().to_owned());
///         }
///     };
///     html! { <Menu::Provider {onaction}>{ cards }</Menu::Provider> }
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    pub(super) action: AttrValue,
    pub(super) subject: AttrValue,
    pub(super) checked: Option<bool>,
}

impl Event {
    /// Returns the `action` prop of the chosen item.
    pub fn action(&self) -> &str {
        &self.action
    }

    /// Returns the `subject` prop of the item's menu, or an empty string if the menu has none.
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// Returns the state that the user asks for if the item is a checkbox or radio item, and `None`
    /// for any other item.
    pub fn checked(&self) -> Option<bool> {
        self.checked
    }
}

/// What a menu tells the component that renders it.
pub enum MenuMessage {
    Render,
    /// The user has opened or closed the menu, or has asked the app to.
    OpenChange(bool),
}

/// The props of the outermost menu that hold for all its items and submenus.
#[derive(Default)]
pub(crate) struct MenuOptions {
    /// The prop `subject`, or a row's key.
    pub subject: AttrValue,
    /// The accessible name that the app has given.
    pub label: Option<AttrValue>,
    /// Tells apart the menus of one row.
    pub column: AttrValue,
    pub onaction: Option<Callback<Event>>,
    pub empty_label: Option<AttrValue>,
    pub disabled: bool,
    /// Any action of a row may remove the row.
    pub is_for_row: bool,
}

pub(crate) enum MenuKind {
    /// A `Root` or a row's menu.
    Button,
    /// The "More" menu of this toolbar element. The toolbar's own items report to it too.
    Overflow(NodeRef),
    /// A `Sub`. One in a toolbar has a second trigger, `overflow_item`, while it is in "More".
    Submenu { outer: Rc<MenuHandle>, label: AttrValue, overflow_item: Option<NodeRef> },
}

pub(crate) struct MenuHandle {
    pub trigger: NodeRef,
    pub popup: NodeRef,
    pub kind: MenuKind,
    /// The outermost menu's own list, or for a row that of its provider.
    pub pending: Rc<PendingList>,
    /// Set from the first use on. Until then the trigger goes without most of its listeners.
    pub is_used: Cell<bool>,
    /// Set while the Space key is clicking an item.
    pub is_space_click: Cell<bool>,
    state: RefCell<MenuState>,
    is_controlled: Cell<bool>,
    options: RefCell<MenuOptions>,
    submenus: RefCell<Vec<Weak<Self>>>,
    kept: RefCell<Vec<Weak<KeepMounted>>>,
    notify: Callback<MenuMessage>,
    key_in_page: usize,
}

thread_local!(static MENUS_IN_PAGE: RefCell<Slab<Weak<MenuHandle>>> = RefCell::default());

impl MenuHandle {
    pub fn new(
        kind: MenuKind,
        pending: Rc<PendingList>,
        notify: Callback<MenuMessage>,
    ) -> Rc<Self> {
        Rc::new_cyclic(|this| {
            if let MenuKind::Submenu { outer, .. } = &kind {
                outer.submenus.borrow_mut().push(this.clone());
            }
            Self {
                trigger: NodeRef::default(),
                popup: NodeRef::default(),
                kind,
                pending,
                is_used: Cell::new(false),
                is_space_click: Cell::new(false),
                state: RefCell::default(),
                is_controlled: Cell::new(false),
                options: RefCell::default(),
                submenus: RefCell::default(),
                kept: RefCell::default(),
                notify,
                key_in_page: MENUS_IN_PAGE.with_borrow_mut(|menus| menus.insert(this.clone())),
            }
        })
    }

    /// Every menu that is not a submenu.
    pub fn all() -> Vec<Rc<Self>> {
        MENUS_IN_PAGE.with_borrow(|menus| {
            let menus = menus.iter().filter_map(|(_, menu)| menu.upgrade());
            menus.filter(|menu| menu.outer().is_none()).collect()
        })
    }

    pub fn rerender(&self) {
        self.notify.emit(MenuMessage::Render);
    }

    pub fn mark_used(&self) {
        if !self.is_used.replace(true) {
            self.rerender();
        }
    }

    pub fn options(&self) -> Ref<'_, MenuOptions> {
        self.root().options.borrow()
    }

    pub fn set_options(self: &Rc<Self>, options: MenuOptions) {
        if self.options.replace(options).subject != self.options().subject {
            for kept in self.kept() {
                kept.onoutdated.emit(());
            }
        }
        self.pending.send(Change::MenuProps(self));
    }

    /// Call this when the component of the outermost menu is destroyed.
    pub fn unmount(&self) {
        hand_on_focus(self.root_element());
        if self.options().is_for_row {
            self.pending.send(Change::MenuUnmounted(self));
        } else {
            self.pending.clear();
        }
    }
}

/// Opening and closing.
impl MenuHandle {
    pub fn opening(&self) -> Option<Rc<Opening>> {
        self.state.borrow().opening().cloned()
    }

    pub fn is_open(&self) -> bool {
        self.opening().is_some()
    }

    /// Whether the app holds the menu open by the prop `open`, other than for an area.
    pub fn is_opened_by_app(&self) -> bool {
        self.is_controlled.get() && self.opening().is_some_and(|it| !it.is_context_menu)
    }

    pub fn open(&self, focus: InitialFocus) {
        self.request(Some(Rc::new(new_opening(focus))));
    }

    pub fn open_as_context_menu(&self, pointer: Option<(i32, i32)>) {
        let focus = if pointer.is_some() { InitialFocus::Popup } else { InitialFocus::FirstItem };
        self.request(Some(Rc::new(Opening {
            is_context_menu: true,
            pointer,
            ..new_opening(focus)
        })));
    }

    /// Closes this popup, or asks the app to. A focus that is in it returns to the trigger at once,
    /// so that a handler which runs next can take it elsewhere for good.
    pub fn close(&self) {
        if self.is_open() {
            let returns_focus = self.has_focus() || is_focus_lost();
            self.request(None);
            if returns_focus {
                self.focus_trigger();
            }
        }
    }

    /// Closes this popup and those that it is a submenu of.
    pub fn close_all(&self) {
        self.close();
        if let Some(parent) = self.parent() {
            parent.close_all();
        }
    }

    /// Takes the prop `open`.
    pub fn control(&self, open: Option<bool>) {
        self.is_controlled.set(open.is_some());
        let Some(open) = open else { return };
        let unasked = || Rc::new(new_opening(InitialFocus::FirstItem));
        let state = self.state.borrow().after_prop(open, unasked);
        self.set_state(state);
    }

    fn request(&self, request: Option<Rc<Opening>>) {
        if request.is_some() != self.is_open() {
            self.notify.emit(MenuMessage::OpenChange(request.is_some()));
        }
        let state = self.state.borrow().after_request(request, self.is_controlled.get());
        self.set_state(state);
    }

    fn set_state(&self, state: MenuState) {
        let is_closing = self.is_open() && state.opening().is_none();
        if is_closing {
            self.close_submenus_except(None);
        }
        if self.state.replace(state) != *self.state.borrow() {
            self.is_used.set(true);
            self.rerender();
            // The toolbar is active while the menu of one of its buttons is open.
            if let MenuKind::Submenu { outer, overflow_item: Some(_), .. } = &self.kind {
                outer.rerender();
            }
        }
        if let Some(popup) = self.popup.cast::<HtmlElement>().filter(|_| is_closing) {
            if self.has_focus() {
                self.focus_trigger();
            }
            let _ = popup.hide_popover();
        }
    }
}

/// Its elements, its submenus and the focus.
impl MenuHandle {
    /// The open popup that this is a submenu of. A `Sub` that is a button of a toolbar has none.
    pub fn parent(&self) -> Option<&Rc<Self>> {
        let MenuKind::Submenu { outer, overflow_item, .. } = &self.kind else { return None };
        let is_in_popup = overflow_item.as_ref().is_none_or(|item| item.get().is_some());
        (is_in_popup && outer.is_open()).then_some(outer)
    }

    pub fn overflow_item(&self) -> Option<NodeRef> {
        match &self.kind {
            MenuKind::Submenu { overflow_item, .. } => overflow_item.clone(),
            _ => None,
        }
    }

    /// The element that opens the popup.
    pub fn trigger_element(&self) -> Option<Element> {
        let overflow_item = self.overflow_item().filter(|_| self.parent().is_some());
        overflow_item.as_ref().unwrap_or(&self.trigger).cast()
    }

    /// The toolbar or the button that stands in the page while the outermost menu is closed.
    pub fn root_element(&self) -> Option<Element> {
        match &self.root().kind {
            MenuKind::Overflow(toolbar) => toolbar.cast(),
            _ => self.root().trigger.cast(),
        }
    }

    pub fn submenus(&self) -> Vec<Rc<Self>> {
        self.submenus.borrow().iter().filter_map(Weak::upgrade).collect()
    }

    pub fn open_submenu(&self) -> Option<Rc<Self>> {
        self.submenus().into_iter().find(|menu| menu.is_open() && menu.parent().is_some())
    }

    /// Whether `node` is in this popup or in one of its open submenus.
    pub fn contains(&self, node: &Node) -> bool {
        self.popup.get().is_some_and(|popup| popup.contains(Some(node)))
            || self.open_submenu().is_some_and(|submenu| submenu.contains(node))
    }

    /// Focuses `item`, or the popup itself, and closes the submenus of all other items.
    pub fn highlight(&self, item: Option<&Element>) {
        if let Some(element) = item.cloned().or_else(|| self.popup.cast()) {
            focus(&element);
        }
        self.close_submenus_except(item);
    }

    fn close_submenus_except(&self, item: Option<&Element>) {
        for submenu in self.submenus() {
            if submenu.parent().is_some() && submenu.trigger_element().as_ref() != item {
                submenu.request(None);
            }
        }
    }

    fn has_focus(&self) -> bool {
        focused_element().is_some_and(|focused| self.contains(&focused))
    }

    fn focus_trigger(&self) {
        if let Some(trigger) = self.trigger_element() {
            focus_button(&trigger);
        }
    }

    pub fn outer(&self) -> Option<&Self> {
        match &self.kind {
            MenuKind::Submenu { outer, .. } => Some(outer),
            _ => None,
        }
    }

    /// The labels of the submenus that lead here, from this one outwards.
    pub fn path(&self) -> Vec<AttrValue> {
        let label = |menu: &Self| match &menu.kind {
            MenuKind::Submenu { label, .. } => Some(label.clone()),
            _ => None,
        };
        successors(Some(self), |menu| menu.outer()).filter_map(label).collect()
    }

    pub fn root_handle(self: &Rc<Self>) -> &Rc<Self> {
        match &self.kind {
            MenuKind::Submenu { outer, .. } => outer.root_handle(),
            _ => self,
        }
    }

    pub fn root(&self) -> &Self {
        self.outer().map_or(self, Self::root)
    }
}

impl PartialEq for MenuHandle {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Drop for MenuHandle {
    fn drop(&mut self) {
        // This fails only on a server's thread that is ending.
        let _ = MENUS_IN_PAGE.try_with(|menus| menus.borrow_mut().remove(self.key_in_page));
        if let Some(outer) = self.outer() {
            outer.submenus.borrow_mut().retain(|submenu| submenu.strong_count() > 0);
        }
    }
}

fn new_opening(focus: InitialFocus) -> Opening {
    Opening { popup_id: unique_id("menu").into(), focus, is_context_menu: false, pointer: None }
}

/// Why an item has to outlive the closing of its popup.
#[derive(PartialEq)]
pub(crate) enum KeepReason {
    Dialog,
    /// A submit button or a file input in the item has its default action still to come.
    DefaultAction,
}

/// Keeps a menu's items mounted, in a closed popup, until it is dropped.
pub(crate) struct KeepMounted {
    pub reason: KeepReason,
    menu: Rc<MenuHandle>,
    /// Called when the menu gets another subject.
    onoutdated: Callback<()>,
}

impl Drop for KeepMounted {
    fn drop(&mut self) {
        for menu in successors(Some(&*self.menu), |menu| menu.outer()) {
            menu.kept.borrow_mut().retain(|kept| kept.strong_count() > 0);
            menu.rerender();
        }
    }
}

impl MenuHandle {
    pub fn keep_mounted(
        self: &Rc<Self>,
        reason: KeepReason,
        onoutdated: Callback<()>,
    ) -> Rc<KeepMounted> {
        let kept = Rc::new(KeepMounted { reason, menu: self.clone(), onoutdated });
        for menu in successors(Some(&**self), |menu| menu.outer()) {
            menu.kept.borrow_mut().push(Rc::downgrade(&kept));
            menu.rerender();
        }
        kept
    }

    /// Whether the popup and its items exist. A pending action needs its item's newest props.
    pub fn is_mounted(&self) -> bool {
        self.is_open() || !self.kept.borrow().is_empty() || !self.actions().is_empty()
    }

    pub fn kept(&self) -> Vec<Rc<KeepMounted>> {
        self.kept.borrow().iter().filter_map(Weak::upgrade).collect()
    }
}
