//! Lets the focus follow the mouse, and opens the submenu that it rests on.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::{PointerEvent, TargetCast};

use super::geometry::{is_on_the_way, Point};
use super::level::Level;
use super::window_frame::rect_of;
use crate::dom::focused_element;
use crate::menu::input::TEXT_FIELD;
use crate::menu::trigger::Entry;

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

    pub fn on_move(self: &Rc<Self>, level: &Rc<Level>, event: &PointerEvent) {
        if event.pointer_type() == "touch" || level.is_closed() {
            return;
        }
        let item = level.item_at(event);
        if !level.owns(&event.target_unchecked_into()) || keeps_focus(item.is_some()) {
            self.departure.take();
            return self.cancel();
        }
        let point = Point { x: event.client_x().into(), y: event.client_y().into() };
        let expanded = level.expanded_item().filter(|expanded| Some(expanded) != item.as_ref());
        let submenu = expanded.and_then(|expanded| expanded.next_element_sibling());
        if let (Some(submenu), Some(departure)) = (submenu, self.departure.get()) {
            if is_on_the_way(departure, point, rect_of(&submenu)) {
                return self.later(
                    level,
                    GRACE_DELAY,
                    Box::new(|hover, it| hover.rest_on(it, item)),
                );
            }
        }
        let has_submenu = item.as_ref().is_some_and(|item| item.has_attribute("aria-expanded"));
        self.departure.set(has_submenu.then_some(point));
        self.rest_on(level, item);
    }

    pub fn on_leave(&self, level: &Level, event: &PointerEvent) {
        self.cancel();
        if event.pointer_type() != "touch" && !level.is_closed() && level.expanded_item().is_none()
        {
            // Closing a submenu by key also makes the mouse leave it, with the focus elsewhere.
            if focused_element().is_some_and(|it| level.owns(&it)) && !keeps_focus(false) {
                level.highlight(None);
            }
        }
    }

    fn rest_on(self: &Rc<Self>, level: &Rc<Level>, item: Option<Element>) {
        if item.is_none() || item != focused_element() {
            self.cancel();
            level.highlight(item.as_ref());
        }
        match item.filter(|item| item.matches("[aria-expanded=false]") == Ok(true)) {
            None => self.cancel(),
            Some(_) if self.pending.borrow().is_some() => {}
            Some(item) => {
                let open = move |_: &_, level: &Rc<Level>| level.open_submenu(&item, Entry::Stay);
                self.later(level, OPEN_DELAY, Box::new(open));
            }
        }
    }

    fn later(self: &Rc<Self>, level: &Rc<Level>, delay: u32, task: Task) {
        let (hover, level) = (Rc::downgrade(self), level.clone());
        let timeout = Timeout::new(delay, move || {
            if let Some(hover) = hover.upgrade().filter(|_| !level.is_closed()) {
                hover.cancel();
                task(&hover, &level);
            }
        });
        self.pending.replace(Some(timeout));
    }
}

type Task = Box<dyn FnOnce(&Rc<Hover>, &Rc<Level>)>;

/// A field keeps the focus wherever the mouse goes, and the app's other controls until it is on an
/// item.
fn keeps_focus(is_on_item: bool) -> bool {
    focused_element().is_some_and(|focused| {
        let is = |selector: &str| focused.matches(selector) == Ok(true);
        is("[role=menu] :not([role^=menu])") && (!is_on_item || is(TEXT_FIELD) || is("select"))
    })
}
