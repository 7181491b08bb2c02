//! Shows a popup in the top layer and keeps it at its trigger.
//!
//! These styles are set on the element, so that a menu stands right without any style sheet.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use web_sys::{CssStyleDeclaration, Element, HtmlElement, Node};

use super::geometry::{Align, Point, Preference, Rect, GAP};
use super::Level;

/// From this many siblings on, a menu among them is placed by script.
const LONG_LIST: u32 = 500;

pub(super) struct Placement {
    layout: Rc<Layout>,
    _listeners: [EventListener; 2],
}

struct Layout {
    anchor: HtmlElement,
    popup: HtmlElement,
    preference: Preference,
    is_tethered: bool,
    /// The `max-height` that the app's own CSS gives the popup.
    own_max_height: Option<String>,
}

impl Placement {
    /// `None` if the popup cannot be shown, as when it is not in the document.
    pub fn show(level: &Level, align: Align, id: &str) -> Option<Self> {
        let window = web_sys::window()?;
        let (anchor, popup) = (level.anchor.cast::<HtmlElement>()?, level.popup.cast()?);
        let is_submenu = level.parent.is_some();
        let has_css_anchors = web_sys::css::supports("position-area: top").unwrap_or(false)
            && !is_in_long_list(&anchor);
        let name = ["--", id].concat();
        if has_css_anchors {
            set(&anchor, "anchor-name", &name);
        }
        show_at_natural_width(&popup)?;

        let first_item = popup.first_element_child().filter(|_| is_submenu);
        let lead = first_item.map_or(0.0, |first| rect_of(&first).top - rect_of(&popup).top);
        let preference = Preference {
            beside: is_submenu.then_some(lead.max(0.0)),
            grows_left: is_right_to_left(&anchor) != (align == Align::End),
        };
        let own_max_height = computed(&popup, "max-height").filter(|height| height != "none");
        let mut layout = Layout { anchor, popup, preference, is_tethered: false, own_max_height };
        layout.update();
        if has_css_anchors {
            layout.try_to_tether(&name);
        }

        let layout = Rc::new(layout);
        let listeners = ["scroll", "resize"].map(|name| {
            let (layout, options) = (layout.clone(), EventListenerOptions::run_in_capture_phase());
            EventListener::new_with_options(&window, name, options, move |_| layout.update())
        });
        Some(Self { layout, _listeners: listeners })
    }

    /// Shows the popup again if a move has hid it. `false` if that cannot be done.
    pub fn keep_showing(&self) -> bool {
        let is_showing = show(&self.layout.popup).is_some();
        self.layout.update();
        is_showing
    }
}

impl Drop for Placement {
    fn drop(&mut self) {
        set(&self.layout.anchor, "anchor-name", "");
    }
}

impl Layout {
    /// Hands the placed popup over to CSS, unless that moves it: Firefox ignores the transforms
    /// around an anchor.
    fn try_to_tether(&mut self, anchor_name: &str) {
        let (style, expected) = (self.popup.style().css_text(), rect_of(&self.popup));
        tether(&self.popup, anchor_name, self.preference);
        let found = rect_of(&self.popup);
        self.is_tethered =
            (found.left - expected.left).abs() + (found.top - expected.top).abs() < 4.0;
        if !self.is_tethered {
            self.popup.style().set_css_text(&style);
        }
    }

    fn update(&self) {
        let (anchor, window) = (rect_of(&self.anchor), window_size(&self.popup));
        let room = pixels(self.preference.max_height(anchor, window));
        let own = self.own_max_height.as_ref().unwrap_or(&room);
        set(&self.popup, "max-height", &["min(", &room, ",", own, ")"].concat());
        if !self.is_tethered {
            let (x, y) = (self.popup.offset_width().into(), self.popup.offset_height().into());
            let corner = self.preference.corner(anchor, Point { x, y }, window);
            set(&self.popup, "left", &pixels(corner.x));
            set(&self.popup, "top", &pixels(corner.y));
        }
    }
}

/// Making an element an anchor lays out all its ancestors again, which is slow in a long list.
fn is_in_long_list(element: &Element) -> bool {
    let mut ancestors = std::iter::successors(element.parent_node(), Node::parent_node);
    ancestors.any(|ancestor| ancestor.child_nodes().item(LONG_LIST - 1).is_some())
}

fn show(popup: &HtmlElement) -> Option<()> {
    popup.matches(":popover-open").ok()?.then_some(()).or_else(|| popup.show_popover().ok())
}

/// Left to itself, a popup near an edge would wrap its text to fit instead of flipping.
fn show_at_natural_width(popup: &HtmlElement) -> Option<()> {
    popup.style().set_css_text("position:fixed;inset:0 auto auto 0;margin:0;box-sizing:border-box");
    show(popup)?;
    // The box has the fractions, but an opening animation may have scaled it down.
    let width = popup.get_bounding_client_rect().width().ceil().max(popup.offset_width().into());
    set(popup, "min-width", &["min(100vw,", &pixels(width), ")"].concat());
    Some(())
}

/// The CSS counterpart of [`Preference::corner`]. Areas that span all are the ones that shift.
fn tether(popup: &HtmlElement, anchor_name: &str, preference: Preference) {
    let (area, shifted, margin) = match (preference.beside, preference.grows_left) {
        (None, false) => ("bottom span-right", "bottom,top", GAP),
        (None, true) => ("bottom span-left", "bottom,top", GAP),
        (Some(lead), false) => ("right span-bottom", "right,left,bottom,top,span-all", -lead),
        (Some(lead), true) => ("left span-bottom", "left,right,bottom,top,span-all", -lead),
    };
    let fallbacks = ["flip-inline,flip-block,flip-block flip-inline,", shifted].concat();
    set(popup, "inset", "auto");
    set(popup, "margin-block", &pixels(margin));
    set(popup, "position-anchor", anchor_name);
    set(popup, "position-area", area);
    set(popup, "position-try-fallbacks", &fallbacks);
    set(popup, "position-visibility", "always");
}

/// The size of the window without its scroll bars.
fn window_size(inside: &Element) -> Point {
    let document = inside.owner_document();
    // In quirks mode the body stands for the window, and is the scrolling element.
    let page = document.and_then(|it| it.scrolling_element().or_else(|| it.document_element()));
    let (x, y) = page.map_or((0, 0), |page| (page.client_width(), page.client_height()));
    Point { x: x.into(), y: y.into() }
}

pub(super) fn rect_of(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect { left: rect.left(), top: rect.top(), right: rect.right(), bottom: rect.bottom() }
}

pub(super) fn is_right_to_left(element: &Element) -> bool {
    computed(element, "direction").is_some_and(|direction| direction == "rtl")
}

fn computed(element: &Element, property: &str) -> Option<String> {
    let style: CssStyleDeclaration = web_sys::window()?.get_computed_style(element).ok()??;
    style.get_property_value(property).ok()
}

fn set(element: &HtmlElement, property: &str, value: &str) {
    let _ = element.style().set_property(property, value);
}

/// Whole pixels keep text sharp, and spare the app Rust's large code for printing floats.
fn pixels(length: f64) -> String {
    format!("{}px", length as i32)
}
