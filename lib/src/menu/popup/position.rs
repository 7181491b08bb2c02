//! Shows a popup in the top layer and keeps it at its trigger.
//!
//! A script does this in every browser. CSS anchors cannot stand at the pointer, ignore transforms
//! in Firefox, leave some popups unpainted in WebKit, and lay out a long table again. The styles are
//! set on the element, so that a menu stands right without any style sheet.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::{Element, HtmlElement};

use super::geometry::{Align, Placement, Point, Rect, Side, GAP};
use crate::dom::{computed_value, is_rendered, is_right_to_left, matches, set_style, EveryFrame};
use crate::menu::handle::MenuHandle;
use crate::menu::state::Opening;

/// A popup inherits from its trigger's parent, which may be hidden or let clicks through. The margin
/// keeps its text from wrapping when rounding takes it a hair past the viewport's edge.
const BASE_STYLE: &str = "position:fixed;margin:0 -1px 0 0;box-sizing:border-box;\
    visibility:visible;pointer-events:auto;inset:0 auto auto 0";

/// Follows the trigger until it is dropped.
pub(super) struct Position {
    layout: Rc<Layout>,
    _frames: EveryFrame,
}

struct Layout {
    anchor: Element,
    popup: HtmlElement,
    placement: Placement,
    /// Added to each edge of the anchor, to give the box that the popup stands at.
    offset: Rect,
    /// The `max-height` that the app's own CSS gives the popup.
    own_max_height: Option<String>,
    viewport: Cell<Viewport>,
    /// The anchor's box and the popup's, after the last placing.
    placed: Cell<[Rect; 2]>,
}

impl Position {
    /// `None` if the popup cannot be shown, as when it is not in the document.
    pub fn show(
        menu: &Rc<MenuHandle>,
        opening: &Opening,
        align: Align,
        side: Side,
        own_style: &str,
    ) -> Option<Self> {
        let (trigger, popup) = (menu.trigger_element()?, menu.popup.cast::<HtmlElement>()?);
        // An area opens a toolbar's menu even while "More" is hidden.
        let anchor = if is_rendered(&trigger) { trigger } else { menu.root_element()? };
        popup.style().set_css_text(&format!("{own_style};{BASE_STYLE}"));
        show_popover(&popup)?;
        let viewport = Viewport::measure(&popup);
        let first_item_top = menu.parent().map(|_| {
            let first = popup.first_element_child();
            let top = first.map_or(0.0, |first| rect_of(&first).top - rect_of(&popup).top);
            (top / viewport.scale).max(0.0)
        });
        let (placement, offset) = placement(&anchor, opening, align, side, first_item_top);
        let layout = Rc::new(Layout {
            own_max_height: Some(computed_value(&popup, "max-height")).filter(|it| it != "none"),
            anchor,
            popup,
            placement,
            offset,
            viewport: Cell::new(viewport),
            placed: Cell::default(),
        });
        layout.place();

        let (followed, menu) = (layout.clone(), menu.clone());
        let follow = move || {
            if menu.is_open() && followed.has_changed() {
                // Yew may pause after it has moved the popup, and before the popup hears of that.
                show_popover(&followed.popup);
                followed.place();
                if !is_rendered(&followed.popup) {
                    menu.close();
                }
            }
        };
        Some(Self { layout, _frames: EveryFrame::new(Box::new(follow)) })
    }

    pub fn anchor(&self) -> Element {
        self.layout.anchor.clone()
    }

    /// Shows the popup again if a move has hidden it. Returns `false` if that cannot be done.
    pub fn keep_showing(&self) -> bool {
        let is_showing = show_popover(&self.layout.popup).is_some();
        if is_showing && self.layout.has_changed() {
            self.layout.place();
        }
        is_showing
    }
}

impl Layout {
    fn has_changed(&self) -> bool {
        self.viewport.get().window != window_size() || self.placed.get() != self.boxes()
    }

    fn boxes(&self) -> [Rect; 2] {
        [rect_of(&self.anchor), rect_of(&self.popup)]
    }

    fn place(&self) {
        if self.viewport.get().window != window_size() {
            self.viewport.set(Viewport::measure(&self.popup));
        }
        let viewport = self.viewport.get();
        let anchor = rect_of(&self.anchor).plus(self.offset).divided_by(viewport.scale);
        let room = pixels(self.placement.max_height(anchor, viewport.size));
        let own = self.own_max_height.as_ref().unwrap_or(&room);
        set_style(&self.popup, "max-height", &format!("min({room},{own})"));
        // Near the right edge the popup would wrap its text, and seem to fit there.
        set_style(&self.popup, "left", "0");
        let size =
            Point { x: self.popup.offset_width().into(), y: self.popup.offset_height().into() };
        let corner = self.placement.corner(anchor, size, viewport.size);
        set_style(&self.popup, "left", &pixels(corner.x));
        set_style(&self.popup, "top", &pixels(corner.y));
        self.placed.set(self.boxes());
    }
}

/// `first_item_top` is given for a submenu. The second value is the layout's `offset`.
fn placement(
    anchor: &Element,
    opening: &Opening,
    align: Align,
    side: Side,
    first_item_top: Option<f64>,
) -> (Placement, Rect) {
    let (is_rtl, is_at_end) = (is_right_to_left(anchor), align == Align::End);
    if let Some((x, y)) = opening.pointer {
        let (x, y, Rect { left, top, right, bottom }) =
            (f64::from(x), f64::from(y), rect_of(anchor));
        let offset =
            Rect { left: x - 2.0 - left, top: y - top, right: x + 2.0 - right, bottom: y - bottom };
        (Placement { beside: Some(0.0), grows_left: is_rtl, grows_up: false }, offset)
    } else if side.is_beside() {
        let offset = Rect { left: -GAP, right: GAP, ..Rect::default() };
        (
            Placement { beside: Some(0.0), grows_left: side == Side::Left, grows_up: is_at_end },
            offset,
        )
    } else {
        let (grows_left, grows_up) = (is_rtl != is_at_end, side == Side::Top);
        (Placement { beside: first_item_top, grows_left, grows_up }, Rect::default())
    }
}

/// The viewport as a popup sees it.
///
/// Under CSS `zoom` the pixels that place a popup are not those that measure it, and browsers differ
/// on how. So the popup is put in known places, and measured there.
#[derive(Clone, Copy)]
struct Viewport {
    /// Without the scroll bars, in the popup's pixels.
    size: Point,
    /// Measured pixels for each of the popup's.
    scale: f64,
    /// The window's size when this was measured.
    window: Option<(f64, f64)>,
}

impl Viewport {
    /// Leaves `popup`, which is shown and has a fixed position, in the top left corner.
    fn measure(popup: &Element) -> Self {
        let box_at = |inset: &str| {
            set_style(popup, "inset", inset);
            rect_of(popup)
        };
        let far = box_at("100% auto auto 100%");
        let stepped = box_at("1000px auto auto 0");
        let origin = box_at("0 auto auto 0");
        let scale = Some((stepped.top - origin.top) / 1000.0).filter(|it| *it > 0.0).unwrap_or(1.0);
        let size = Point { x: (far.left - origin.left) / scale, y: (far.top - origin.top) / scale };
        Self { size, scale, window: window_size() }
    }
}

fn window_size() -> Option<(f64, f64)> {
    let window = web_sys::window()?;
    window.inner_width().ok()?.as_f64().zip(window.inner_height().ok()?.as_f64())
}

fn show_popover(popup: &HtmlElement) -> Option<()> {
    if matches(popup, ":popover-open") {
        return Some(());
    }
    popup.show_popover().ok()
}

pub(super) fn rect_of(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect { left: rect.left(), top: rect.top(), right: rect.right(), bottom: rect.bottom() }
}

/// Whole pixels keep text sharp.
fn pixels(length: f64) -> String {
    format!("{}px", length as i32)
}
