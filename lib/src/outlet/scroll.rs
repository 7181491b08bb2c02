//! Keeps the scroll positions in a content, which the browser forgets when a node leaves the page.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use web_sys::{Element, ScrollBehavior, ScrollToOptions};
use yew::TargetCast;

use crate::dom::all;

type Offsets = RefCell<Vec<(Element, [i32; 2])>>;

pub(super) struct ScrollPositions {
    offsets: Rc<Offsets>,
    needs_restore: Cell<bool>,
    /// An outlet that is removed takes its contents out of the page without warning.
    _listener: EventListener,
}

impl ScrollPositions {
    pub fn new(host: &Element) -> Self {
        let offsets = Rc::<Offsets>::default();
        let (recorded, options) = (offsets.clone(), EventListenerOptions::run_in_capture_phase());
        let listener = EventListener::new_with_options(host, "scroll", options, move |event| {
            let scrolled: Element = event.target_unchecked_into();
            if scrolled.is_connected() {
                recorded
                    .borrow_mut()
                    .retain(|(other, _)| *other != scrolled && other.is_connected());
                record(&recorded, scrolled);
            }
        });
        Self { offsets, needs_restore: Cell::new(false), _listener: listener }
    }

    /// Reads the positions in a host that is about to move. This forces a layout.
    pub fn save(&self, host: &Element) {
        if is_laid_out(host) && !self.needs_restore.get() {
            self.offsets.take();
            record(&self.offsets, host.clone());
            for element in all(host, "*") {
                record(&self.offsets, element);
            }
        }
        self.needs_restore.set(true);
    }

    /// Scrolls back to what was saved, if the host is shown again.
    pub fn restore(&self, host: &Element) {
        let offsets = self.offsets.borrow();
        if self.needs_restore.get() && (offsets.is_empty() || is_laid_out(host)) {
            self.needs_restore.set(false);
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

fn record(offsets: &Offsets, element: Element) {
    let offset = [element.scroll_left(), element.scroll_top()];
    if offset != [0, 0] {
        offsets.borrow_mut().push((element, offset));
    }
}
