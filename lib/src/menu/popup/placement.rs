//! Shows a popup in the top layer and keeps it at its trigger.
//!
//! These styles are set on the element, so that a menu stands right without any style sheet.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use web_sys::{CssStyleDeclaration, Element, HtmlElement, Node};

use super::geometry::{Align, Point, Preference, Rect, Side, GAP};
use super::level::Level;
use super::window_frame::{rect_of, WindowFrame};
use crate::dom::set_style;
use crate::menu::input::listen_on_window;
use crate::menu::trigger::{Entry, Opening};

/// WebKit has anchors, but leaves some anchored popups unpainted. Only it has the second property.
const SOUND_ANCHORS: &str = "(position-area: top) and (not (-webkit-nbsp-mode: normal))";
/// From this many siblings on, a menu among them is placed by script.
const LONG_LIST: u32 = 500;
/// It inherits from its button's parent, which may be hidden or let clicks through.
const BASE: &str = ";position:fixed;margin:0;box-sizing:border-box;visibility:visible;\
    pointer-events:auto;inset:0 auto auto 0";

pub(super) struct Wish<'a> {
    pub align: Align,
    pub side: Side,
    pub opening: &'a Opening,
    /// The app's own `style` for the popup.
    pub own_style: &'a str,
}

pub(super) struct Placement {
    layout: Rc<Layout>,
    _listeners: Vec<EventListener>,
}

struct Layout {
    anchor: HtmlElement,
    popup: HtmlElement,
    preference: Preference,
    /// Added to each edge of the trigger, to give the box that the popup stands at.
    offset: Rect,
    /// `None` where only a script can place it.
    anchor_name: Option<String>,
    /// Its style before it is placed.
    base_style: String,
    /// The `max-height` that the app's own CSS gives the popup.
    own_max_height: Option<String>,
    frame: Cell<WindowFrame>,
    is_tethered: Cell<bool>,
}

impl Placement {
    /// `None` if the popup cannot be shown, as when it is not in the document.
    pub fn show(level: &Level, wish: Wish) -> Option<Self> {
        let (anchor, popup) =
            (level.anchor.cast::<HtmlElement>()?, level.popup.cast::<HtmlElement>()?);
        let is_submenu = level.parent.is_some();
        let is_plain = !matches!(wish.opening.entry, Entry::Pointer(..)) && !wish.side.is_beside();
        let has_css_anchors = is_plain
            && web_sys::css::supports(SOUND_ANCHORS).unwrap_or(false)
            && !is_in_long_list(&anchor);
        let anchor_name = has_css_anchors.then(|| ["--", &wish.opening.id].concat());
        anchor_name.iter().for_each(|name| set_style(&anchor, "anchor-name", name));

        popup.style().set_css_text(&[wish.own_style, BASE].concat());
        show(&popup)?;
        let frame = WindowFrame::measure(&popup);
        keep_natural_width(&popup, frame);
        let first_item = popup.first_element_child().filter(|_| is_submenu);
        let lead = first_item.map_or(0.0, |first| rect_of(&first).top - rect_of(&popup).top);
        let lead = is_submenu.then_some(frame.length(lead).max(0.0));
        let (preference, offset) = preference(&wish, lead, &anchor);
        let layout = Rc::new(Layout {
            base_style: popup.style().css_text(),
            own_max_height: computed(&popup, "max-height").filter(|height| height != "none"),
            anchor,
            popup,
            preference,
            offset,
            anchor_name,
            frame: frame.into(),
            is_tethered: false.into(),
        });
        layout.place();

        let followed = layout.clone();
        let follow = move |name: &str, _: &web_sys::Event| match name {
            // It may have been put away, with Yew yet to remove it.
            _ if followed.popup.matches(":popover-open") != Ok(true) => {}
            "resize" => followed.start_over(),
            _ => followed.update(),
        };
        Some(Self { layout, _listeners: listen_on_window(&["scroll", "resize"], Rc::new(follow)) })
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
        set_style(&self.layout.anchor, "anchor-name", "");
    }
}

impl Layout {
    /// Places it by script, and then hands it over to CSS unless that moves it. Firefox ignores the
    /// transforms around an anchor, and Chromium tries only five places.
    fn place(&self) {
        self.is_tethered.set(false);
        self.update();
        let Some(anchor_name) = &self.anchor_name else { return };
        let (style, expected) = (self.popup.style().css_text(), rect_of(&self.popup));
        tether(&self.popup, anchor_name, self.preference);
        let found = rect_of(&self.popup);
        let distance = (found.left - expected.left).abs() + (found.top - expected.top).abs();
        self.is_tethered.set(distance < 4.0);
        if !self.is_tethered.get() {
            self.popup.style().set_css_text(&style);
        }
    }

    fn start_over(&self) {
        let scrolled = self.popup.scroll_top();
        self.popup.style().set_css_text(&self.base_style);
        self.frame.set(WindowFrame::measure(&self.popup));
        self.place();
        self.popup.scroll_to_with_x_and_y(0.0, scrolled.into());
    }

    fn update(&self) {
        let frame = self.frame.get();
        let anchor = frame.rect(rect_of(&self.anchor).plus(self.offset));
        let room = pixels(self.preference.max_height(anchor, frame.size));
        let own = self.own_max_height.as_ref().unwrap_or(&room);
        set_style(&self.popup, "max-height", &["min(", &room, ",", own, ")"].concat());
        if !self.is_tethered.get() {
            let (x, y) = (self.popup.offset_width().into(), self.popup.offset_height().into());
            let corner = self.preference.corner(anchor, Point { x, y }, frame.size);
            set_style(&self.popup, "left", &pixels(corner.x));
            set_style(&self.popup, "top", &pixels(corner.y));
        }
    }
}

/// `lead` is given for a submenu. The second value is the layout's `offset`.
fn preference(wish: &Wish, lead: Option<f64>, anchor: &Element) -> (Preference, Rect) {
    let (is_rtl, is_at_end) = (is_right_to_left(anchor), wish.align == Align::End);
    let mut offset = Rect { left: 0.0, top: 0.0, right: 0.0, bottom: 0.0 };
    let (beside, grows_left, grows_up) = match (wish.opening.entry, wish.side) {
        (Entry::Pointer(x, y), _) => {
            let (x, y, Rect { left, top, right, bottom }) =
                (f64::from(x), f64::from(y), rect_of(anchor));
            offset = Rect {
                left: x - 2.0 - left,
                top: y - top,
                right: x + 2.0 - right,
                bottom: y - bottom,
            };
            (Some(0.0), is_rtl, false)
        }
        (_, side) if side.is_beside() => {
            (offset.left, offset.right) = (-GAP, GAP);
            (Some(0.0), side == Side::Left, is_at_end)
        }
        (_, side) => (lead, is_rtl != is_at_end, side == Side::Top),
    };
    (Preference { beside, grows_left, grows_up }, offset)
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
fn keep_natural_width(popup: &HtmlElement, frame: WindowFrame) {
    // The box has the fractions, but an opening animation may have scaled it down.
    let measured = frame.length(popup.get_bounding_client_rect().width());
    let width = measured.ceil().max(popup.offset_width().into());
    set_style(popup, "min-width", &["min(100vw,", &pixels(width), ")"].concat());
}

/// The CSS counterpart of [`Preference::corner`]. Areas that span all are the ones that shift.
fn tether(popup: &HtmlElement, anchor_name: &str, preference: Preference) {
    let (side, other_side) =
        if preference.grows_left { ("left", "right") } else { ("right", "left") };
    let (area, shifted, margin) = match (preference.beside, preference.grows_up) {
        (None, false) => (["bottom span-", side], ["bottom", "top"], GAP),
        (None, true) => (["top span-", side], ["top", "bottom"], GAP),
        (Some(lead), _) => ([side, " span-bottom"], [side, other_side], -lead),
    };
    let fallbacks = ["flip-inline,flip-block,flip-block flip-inline", shifted[0], shifted[1]];
    set_style(popup, "inset", "auto");
    set_style(popup, "margin-block", &pixels(margin));
    set_style(popup, "position-anchor", anchor_name);
    set_style(popup, "position-area", &area.concat());
    set_style(
        popup,
        "position-try-fallbacks",
        &[fallbacks[0], ",", fallbacks[1], ",", fallbacks[2]].concat(),
    );
    set_style(popup, "position-visibility", "always");
}

pub(crate) fn is_right_to_left(element: &Element) -> bool {
    computed(element, "direction").is_some_and(|direction| direction == "rtl")
}

fn computed(element: &Element, property: &str) -> Option<String> {
    let style: CssStyleDeclaration = web_sys::window()?.get_computed_style(element).ok()??;
    style.get_property_value(property).ok()
}

/// Whole pixels keep text sharp, and spare the app Rust's large code for printing floats.
fn pixels(length: f64) -> String {
    format!("{}px", length as i32)
}
