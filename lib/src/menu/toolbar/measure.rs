//! Fits bars to their room.
//!
//! The browser does the measuring: a bar wraps, and buttons are taken away until nothing is on a
//! second line. Reading a size after a change lays out the whole page. So all the bars that need a
//! fit go in step: every bar is read, and then every bar is changed.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::render::{request_animation_frame, AnimationFrame};
use js_sys::{Array, Map};
use slab::Slab;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, ResizeObserver, ResizeObserverEntry};

use super::fit::{Fit, ToolbarState};
use super::layout::PartKind;
use crate::dom::{before_paint, closest, computed_value, set_style, Observer};
use crate::menu::item::Place;

/// Without these a bar would not wrap, so they do not depend on the style sheet.
const BAR_STYLE: &[(&str, &str)] = &[
    ("flex-wrap", "wrap"),
    ("row-gap", "0"),
    ("min-width", "0"),
    ("box-sizing", "border-box"),
    ("max-height", ""),
];

/// The bars of the page. They share one observer, so that a resize reaches them all at once.
struct Bars {
    queue: RefCell<Vec<Rc<ToolbarState>>>,
    watches: RefCell<Slab<Weak<BarWatch>>>,
    /// From a bar's element to its key in `watches`.
    keys: Map,
    observer: ResizeObserver,
}

thread_local!(static BARS: Bars = Bars {
    queue: RefCell::default(),
    watches: RefCell::default(),
    keys: Map::new(),
    observer: ResizeObserver::new(Closure::<dyn Fn(Array)>::new(on_resize).into_js_value().unchecked_ref())
        .unwrap_throw(),
});

/// Fits a bar once Yew has made the changes that it is working on.
pub(super) fn fit_soon(bar: Rc<ToolbarState>) {
    BARS.with(|bars| {
        let mut queue = bars.queue.borrow_mut();
        if queue.is_empty() {
            before_paint(Box::new(fit_queued));
        }
        queue.push(bar);
    });
}

fn on_resize(entries: Array) {
    for entry in entries.iter().map(ResizeObserverEntry::unchecked_from_js) {
        if let Some(watch) = closest(&entry.target(), "[role=toolbar]").as_ref().and_then(watch_of)
        {
            watch.bar.parts.changed();
        }
    }
}

fn watch_of(bar: &Element) -> Option<Rc<BarWatch>> {
    BARS.with(|bars| bars.watches.borrow().get(bars.keys.get(bar).as_f64()? as usize)?.upgrade())
}

fn fit_queued() {
    let queue = BARS.with(|bars| bars.queue.take());
    let mut fits: Vec<Fit> = queue.into_iter().filter_map(Fit::by_count).collect();
    for fit in &fits {
        let _ = fit.toolbar.set_attribute("data-fitted", "");
        for (property, value) in BAR_STYLE {
            set_style(&fit.toolbar, property, value);
        }
    }
    make_flex(&fits);
    let mut unsettled: Vec<&mut Fit> = fits.iter_mut().collect();
    while !unsettled.is_empty() {
        let too_wide: Vec<_> =
            unsettled.into_iter().filter_map(|fit| Some((fewer_buttons(fit)?, fit))).collect();
        unsettled = Vec::new();
        for (buttons, fit) in too_wide {
            fit.reduce_to(buttons);
            unsettled.push(fit);
        }
    }
    let heights: Vec<i32> =
        fits.iter().map(|fit| fit.toolbar.unchecked_ref::<HtmlElement>().offset_height()).collect();
    let bars: Vec<_> = fits.iter().map(|fit| fit.state.clone()).collect();
    for (fit, height) in fits.into_iter().zip(heights) {
        // Until the next fit a narrower bar must not grow, or the app's own observers would see it.
        if height > 0 {
            set_style(&fit.toolbar, "max-height", &format!("{}px", height + 1));
        }
        if let Some(watch) = watch_of(&fit.toolbar) {
            watch.observe(&fit, height);
        }
        fit.finish();
    }
    for bar in bars {
        bar.move_hidden_tab_stop();
    }
}

/// An inline `display` would outweigh the app's ways of hiding a bar, so it is the last resort.
fn make_flex(fits: &[Fit]) {
    for fit in fits {
        let inline =
            fit.toolbar.unchecked_ref::<HtmlElement>().style().get_property_value("display");
        if inline.as_deref() == Ok("flex") {
            set_style(&fit.toolbar, "display", "");
        }
    }
    let needs_it =
        |fit: &&Fit| !["flex", "none"].contains(&computed_value(&fit.toolbar, "display").as_str());
    for fit in fits.iter().filter(needs_it).collect::<Vec<_>>() {
        set_style(&fit.toolbar, "display", "flex");
    }
}

/// How many of the `Place::Auto` items to try next, or `None` if the bar is as short as need be.
fn fewer_buttons(fit: &Fit) -> Option<usize> {
    let fewer = fit.buttons.checked_sub(1)?;
    let shown = fit.parts.iter().zip(&fit.shown).filter(|(_, is_shown)| **is_shown);
    let elements = shown.map(|(part, _)| (&part.element, part.kind == PartKind::Item(Place::Auto)));
    let room = fit.toolbar.get_bounding_client_rect().width();
    let (mut line_bottom, mut on_first_line) = (None, 0);
    for (element, is_auto) in elements.chain([(&fit.more, false)]) {
        let rect = element.get_bounding_client_rect();
        if rect.width() > 0.0 {
            let bottom = *line_bottom.get_or_insert(rect.bottom().max(rect.top() + 1.0));
            if rect.top() + 0.5 >= bottom || rect.width() >= room + 1.0 {
                return Some(fewer.min(on_first_line));
            }
        }
        on_first_line += usize::from(is_auto);
    }
    None
}

/// Notices whatever may change what fits in one bar: its room, its parts, the font and the zoom.
pub(super) struct BarWatch {
    bar: Rc<ToolbarState>,
    pub element: Element,
    observed: RefCell<Vec<Element>>,
    height: Cell<i32>,
    next_frame: Cell<Option<AnimationFrame>>,
    key: usize,
    /// Yew reorders keyed parts without rendering them.
    _moves: Observer,
}

impl BarWatch {
    pub fn new(bar: Rc<ToolbarState>, element: Element) -> Rc<Self> {
        let parts = bar.parts.clone();
        let moves = Observer::new(Box::new(move |_| parts.changed()));
        moves.observe_inside(&element, &[]);
        Rc::new_cyclic(|this| {
            let key = BARS.with(|bars| bars.watches.borrow_mut().insert(this.clone()));
            BARS.with(|bars| bars.keys.set(&element, &key.into()));
            let (observed, height, next_frame) =
                (RefCell::default(), Cell::new(0), Cell::new(None));
            Self { bar, element, observed, height, next_frame, key, _moves: moves }
        })
    }

    /// The browser reports a loop if an observer's callback resizes what it observes. So after a fit
    /// that changed anything, the elements are observed only from the next frame on, which begins
    /// before that frame is laid out.
    fn observe(self: &Rc<Self>, fit: &Fit, height: i32) {
        let parts = fit.parts.iter().map(|part| &part.element);
        let elements: Vec<Element> = parts.chain([&fit.more, &fit.toolbar]).cloned().collect();
        let is_same = self.height.replace(height) == height && *self.observed.borrow() == elements;
        if is_same && !fit.has_changed() {
            return;
        }
        self.unobserve();
        self.observed.replace(elements);
        let this = Rc::downgrade(self);
        self.next_frame.set(Some(request_animation_frame(move |_| {
            let Some(this) = this.upgrade() else { return };
            for element in this.observed.borrow().iter() {
                BARS.with(|bars| bars.observer.observe(element));
            }
        })));
    }

    fn unobserve(&self) {
        for element in self.observed.take() {
            BARS.with(|bars| bars.observer.unobserve(&element));
        }
    }
}

impl Drop for BarWatch {
    fn drop(&mut self) {
        self.unobserve();
        BARS.with(|bars| {
            bars.watches.borrow_mut().remove(self.key);
            bars.keys.delete(&self.element);
        });
    }
}
