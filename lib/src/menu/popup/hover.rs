//! Lets the focus follow the mouse, and opens the submenu that it rests on.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::{PointerEvent, TargetCast};

use super::geometry::{is_heading_for, Point};
use super::keyboard::{is_own, item_at, open_submenu_of, takes_keys};
use super::position::rect_of;
use crate::dom::{closest, focused_element, matches};
use crate::menu::handle::MenuHandle;
use crate::menu::state::InitialFocus;

/// How long the mouse rests on an item, in milliseconds, before its submenu opens.
const OPEN_DELAY: u32 = 100;
/// How long it may rest on its way to a submenu before the item under it takes over.
const GRACE_DELAY: u32 = 300;

pub(super) struct Hover {
    menu: Rc<MenuHandle>,
    /// Whether the mouse was over the page when the popup opened. A first move has no distance.
    was_over_page: bool,
    /// Where the mouse last was on an item that has a submenu.
    departure: Cell<Option<Point>>,
    timer: RefCell<Option<Timeout>>,
}

impl Hover {
    pub fn new(menu: Rc<MenuHandle>) -> Rc<Self> {
        let was_over_page = menu.root_element().is_some_and(|it| closest(&it, ":hover").is_some());
        Rc::new(Self { menu, was_over_page, departure: Cell::new(None), timer: RefCell::default() })
    }

    pub fn cancel(&self) {
        self.timer.take();
    }

    pub fn on_move(self: &Rc<Self>, event: &PointerEvent) {
        // WebKit reports a move when a popup opens under a mouse that is at rest. That would take
        // the focus from the item that a key has chosen.
        let is_at_rest = self.was_over_page
            && event.is_trusted()
            && (event.movement_x(), event.movement_y()) == (0, 0);
        if event.pointer_type() == "touch" || is_at_rest || !self.menu.is_open() {
            return;
        }
        let target: Element = event.target_unchecked_into();
        let item = item_at(&self.menu, &target);
        if !is_own(&self.menu, &target) || control_keeps_focus(item.is_some()) {
            self.departure.take();
            return self.cancel();
        }
        let point = Point { x: event.client_x().into(), y: event.client_y().into() };
        let submenu = self.menu.open_submenu().filter(|submenu| submenu.trigger_element() != item);
        let submenu = submenu.and_then(|submenu| submenu.popup.cast::<Element>());
        if let (Some(submenu), Some(departure)) = (submenu, self.departure.get()) {
            if is_heading_for(departure, point, rect_of(&submenu)) {
                return self.after(GRACE_DELAY, Box::new(|hover| hover.rest_on(item)));
            }
        }
        let has_submenu = item.as_ref().is_some_and(|item| item.has_attribute("aria-expanded"));
        self.departure.set(has_submenu.then_some(point));
        self.rest_on(item);
    }

    pub fn on_leave(&self, event: &PointerEvent) {
        self.cancel();
        let menu = &self.menu;
        if event.pointer_type() == "touch" || !menu.is_open() || menu.open_submenu().is_some() {
            return;
        }
        // Closing a submenu by key also makes the mouse leave it, with the focus elsewhere.
        if focused_element().is_some_and(|it| is_own(menu, &it)) && !control_keeps_focus(false) {
            menu.highlight(None);
        }
    }

    fn rest_on(self: &Rc<Self>, item: Option<Element>) {
        if item.is_none() || item != focused_element() {
            self.cancel();
            self.menu.highlight(item.as_ref());
        }
        match item.filter(|item| matches(item, "[aria-expanded=false]")) {
            None => self.cancel(),
            Some(_) if self.timer.borrow().is_some() => {}
            Some(item) => {
                let open = move |hover: &Rc<Self>| {
                    open_submenu_of(&hover.menu, &item, InitialFocus::Trigger)
                };
                self.after(OPEN_DELAY, Box::new(open));
            }
        }
    }

    fn after(self: &Rc<Self>, delay: u32, action: DelayedAction) {
        let hover = Rc::downgrade(self);
        self.timer.replace(Some(Timeout::new(delay, move || {
            if let Some(hover) = hover.upgrade().filter(|hover| hover.menu.is_open()) {
                hover.cancel();
                action(&hover);
            }
        })));
    }
}

type DelayedAction = Box<dyn FnOnce(&Rc<Hover>)>;

/// A field in the popup keeps the focus wherever the mouse goes. The app's other controls keep it
/// until the mouse is on an item.
fn control_keeps_focus(is_on_item: bool) -> bool {
    focused_element().is_some_and(|focused| {
        matches(&focused, "[role=menu] :not([role^=menu])") && (!is_on_item || takes_keys(&focused))
    })
}
