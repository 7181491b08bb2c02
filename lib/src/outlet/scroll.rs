//! Keeps the scroll positions in a content, which the browser forgets when a node leaves the page.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use web_sys::{Element, ScrollBehavior, ScrollToOptions};
use yew::TargetCast;

use crate::dom::all;

type Offsets = RefCell<Vec<(Element, [i32; 2])>>;

pub(super) struct ScrollMemory {
    offsets: Rc<Offsets>,
    is_due: Cell<bool>,
    /// An outlet that is removed takes its contents out of the page without warning.
    _listener: EventListener,
}

impl ScrollMemory {
    pub fn new(host: &Element) -> Self {
        let offsets = Rc::<Offsets>::default();
        let (noted, options) = (offsets.clone(), EventListenerOptions::run_in_capture_phase());
        let listener = EventListener::new_with_options(host, "scroll", options, move |event| {
            let scrolled: Element = event.target_unchecked_into();
            if scrolled.is_connected() {
                noted.borrow_mut().retain(|(other, _)| *other != scrolled && other.is_connected());
                note(&noted, scrolled);
            }
        });
        Self { offsets, is_due: Cell::new(false), _listener: listener }
    }

    /// For a host that is about to move.
    pub fn save(&self, host: &Element) {
        if is_laid_out(host) && !self.is_due.get() {
            self.offsets.take();
            note(&self.offsets, host.clone());
            all(host, "*").into_iter().for_each(|element| note(&self.offsets, element));
        }
        self.is_due.set(true);
    }

    /// Scrolls back to what was saved, if the host is on show again.
    pub fn restore(&self, host: &Element) {
        let offsets = self.offsets.borrow();
        if self.is_due.get() && (offsets.is_empty() || is_laid_out(host)) {
            self.is_due.set(false);
            for (element, [left, top]) in offsets.iter() {
                let options = ScrollToOptions::new();
                options.set_left(f64::from(*left));
                options.set_top(f64::from(*top));
                options.set_behavior(ScrollBehavior::Instant);
                element.scroll_to_with_scroll_to_options(&options);
            }
        }
    }
}

fn is_laid_out(host: &Element) -> bool {
    host.is_connected() && host.matches("[hidden]>*") != Ok(true)
}

fn note(offsets: &Offsets, element: Element) {
    let offset = [element.scroll_left(), element.scroll_top()];
    if offset != [0, 0] {
        offsets.borrow_mut().push((element, offset));
    }
}
