//! Measures the window as a popup sees it.
//!
//! Under CSS `zoom` the pixels that place a popup are not those that measure it, and browsers
//! differ on how. So the popup is put in known places, and measured there.

use web_sys::Element;

use super::geometry::{Point, Rect};
use crate::dom::set_style;

#[derive(Clone, Copy)]
pub(super) struct WindowFrame {
    /// The window without its scroll bars, in the popup's pixels.
    pub size: Point,
    /// Measured pixels for each of the popup's.
    scale: f64,
}

impl WindowFrame {
    /// Leaves `popup`, which is shown and has a fixed position, in the top left corner.
    pub fn measure(popup: &Element) -> Self {
        let corner_at = |inset: &str| {
            set_style(popup, "inset", inset);
            let Rect { left, top, .. } = rect_of(popup);
            Point { x: left, y: top }
        };
        let far = corner_at("100% auto auto 100%");
        let stepped = corner_at("1000px auto auto 0");
        let origin = corner_at("0 auto auto 0");
        let scale = Some((stepped.y - origin.y) / 1000.0).filter(|it| *it > 0.0).unwrap_or(1.0);
        Self { size: Point { x: (far.x - origin.x) / scale, y: (far.y - origin.y) / scale }, scale }
    }

    pub fn length(self, measured: f64) -> f64 {
        measured / self.scale
    }

    pub fn rect(self, measured: Rect) -> Rect {
        let Rect { left, top, right, bottom } = measured;
        let [left, top, right, bottom] = [left, top, right, bottom].map(|it| self.length(it));
        Rect { left, top, right, bottom }
    }
}

pub(super) fn rect_of(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect { left: rect.left(), top: rect.top(), right: rect.right(), bottom: rect.bottom() }
}
