//! Lets the focus follow the mouse, and opens the submenu that it rests on.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::{PointerEvent, TargetCast};

use super::geometry::{is_on_the_way, Point};
use super::placement::rect_of;
use super::{Entry, Level};
use crate::dom::focused_element;

/// How long the mouse rests on an item, in milliseconds, before its submenu opens.
const OPEN_DELAY: u32 = 100;
/// How long it may rest on its way to a submenu before the item under it takes over.
const GRACE_DELAY: u32 = 300;

#[derive(Default)]
pub(super) struct Hover {
    /// Where the mouse last was on an item that has a submenu.
    departure: Cell<Option<Point>>,
    pending: RefCell<Option<Timeout>>,
}

impl Hover {
    pub fn cancel(&self) {
        self.pending.take();
    }
}

pub(super) fn on_move(level: &Rc<Level>, event: &PointerEvent) {
    let Some(target) = event.target_dyn_into::<Element>() else { return };
    if event.pointer_type() == "touch" || level.is_closed.get() {
        return;
    }
    if !level.owns(&target) {
        level.hover.departure.take();
        return level.hover.cancel();
    }
    let point = Point { x: event.client_x().into(), y: event.client_y().into() };
    let item = level.item_at(event);
    let expanded = level.expanded_item().filter(|expanded| Some(expanded) != item.as_ref());
    let submenu = expanded.and_then(|expanded| expanded.next_element_sibling());
    if let (Some(submenu), Some(departure)) = (submenu, level.hover.departure.get()) {
        if is_on_the_way(departure, point, rect_of(&submenu)) {
            return later(level, GRACE_DELAY, move |level| rest_on(level, item));
        }
    }
    let has_submenu = item.as_ref().is_some_and(|item| item.has_attribute("aria-haspopup"));
    level.hover.departure.set(has_submenu.then_some(point));
    rest_on(level, item);
}

pub(super) fn on_leave(level: &Level, event: &PointerEvent) {
    level.hover.cancel();
    if event.pointer_type() != "touch" && !level.is_closed.get() && level.expanded_item().is_none()
    {
        // Closing a submenu by key also makes the mouse leave it, with the focus already elsewhere.
        if focused_element().is_some_and(|it| level.owns(&it) && it.has_attribute("role")) {
            level.highlight(None);
        }
    }
}

fn rest_on(level: &Rc<Level>, item: Option<Element>) {
    let is_new = item.is_none() || item != focused_element();
    if is_new {
        level.hover.cancel();
        level.highlight(item.as_ref());
    }
    let is_collapsed = |it: &Element| it.get_attribute("aria-expanded").as_deref() == Some("false");
    if let Some(item) = item.filter(is_collapsed) {
        if level.hover.pending.borrow().is_none() {
            later(level, OPEN_DELAY, move |level| level.open_submenu(&item, Entry::Stay));
        }
    } else {
        level.hover.cancel();
    }
}

fn later(level: &Rc<Level>, delay: u32, task: impl FnOnce(&Rc<Level>) + 'static) {
    let weak = Rc::downgrade(level);
    let timeout = Timeout::new(delay, move || {
        if let Some(level) = weak.upgrade().filter(|level| !level.is_closed.get()) {
            level.hover.cancel();
            task(&level);
        }
    });
    level.hover.pending.replace(Some(timeout));
}
