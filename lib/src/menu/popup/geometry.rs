//! Where a popup goes, and whether the mouse is heading for one.

/// The space between a trigger and its popup, in pixels.
pub(super) const GAP: f64 = 4.0;
/// The space that a popup which has to scroll or shift leaves at the viewport's edge.
const MARGIN: f64 = 8.0;

/// The edge of the trigger that a popup lines up with, if there is room.
///
/// For a popup to the left or right of its trigger, `Start` is the top edge and `End` is the bottom
/// edge.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root align={Menu::Align::End}><Menu::Item>{ "Sign out" }</Menu::Item></Menu::Root>
/// };
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// The left edge, or the right edge in right-to-left text. This is the default.
    #[default]
    Start,
    /// The right edge, or the left edge in right-to-left text.
    End,
}

/// The side of the trigger on which a popup opens.
///
/// If the viewport has too little room on that side, the popup flips to the opposite side.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root side={Menu::Side::Top}><Menu::Item>{ "Sign out" }</Menu::Item></Menu::Root>
/// };
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Side {
    /// Below the trigger. This is the default.
    #[default]
    Bottom,
    /// Above the trigger.
    Top,
    /// To the left of the trigger.
    Left,
    /// To the right of the trigger.
    Right,
}

impl Side {
    pub(super) fn is_beside(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn divided_by(self, scale: f64) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left / scale, top: top / scale, right: right / scale, bottom: bottom / scale }
    }

    pub fn plus(self, offset: Self) -> Self {
        Self {
            left: self.left + offset.left,
            top: self.top + offset.top,
            right: self.right + offset.right,
            bottom: self.bottom + offset.bottom,
        }
    }
}

/// The preferred position of a popup, relative to its trigger.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    /// For one that stands beside its trigger, as a submenu does: how far its first item is below its top.
    pub beside: Option<f64>,
    pub grows_left: bool,
    pub grows_up: bool,
}

impl Placement {
    /// The tallest that the popup can be and still fit somewhere.
    pub fn max_height(self, anchor: Rect, viewport: Point) -> f64 {
        match self.beside {
            Some(_) => viewport.y - 2.0 * MARGIN,
            None => anchor.top.max(viewport.y - anchor.bottom).min(viewport.y) - GAP - MARGIN,
        }
    }

    /// The popup's top left corner: where it likes, else flipped, else shifted into the viewport.
    pub fn corner(self, anchor: Rect, size: Point, viewport: Point) -> Point {
        let (mut xs, mut ys) = match self.beside {
            Some(first_item_top) => (
                [anchor.right, anchor.left - size.x],
                [anchor.top - first_item_top, anchor.bottom + first_item_top - size.y],
            ),
            None => (
                [anchor.left, anchor.right - size.x],
                [anchor.bottom + GAP, anchor.top - GAP - size.y],
            ),
        };
        if self.grows_left {
            xs.reverse();
        }
        if self.grows_up {
            ys.reverse();
        }
        Point { x: fit(xs, size.x, viewport.x), y: fit(ys, size.y, viewport.y) }
    }
}

fn fit(starts: [f64; 2], length: f64, room: f64) -> f64 {
    // Boxes end between pixels, and one that touches the edge may reach a hair past it.
    let fitting = starts.into_iter().find(|start| *start >= -0.5 && start + length <= room + 0.5);
    let margin = MARGIN.min((room - length) / 2.0).max(0.0);
    fitting.unwrap_or(starts[0].min(room - length - margin).max(margin))
}

/// Whether `point` lies in the triangle between `departure` and the near edge of `submenu`.
pub(super) fn is_heading_for(departure: Point, point: Point, submenu: Rect) -> bool {
    // The tip stands a little behind the mouse, as no hand sets off at exactly the right angle.
    let (edge, tip) = if departure.x <= submenu.left {
        (submenu.left, departure.x - 6.0)
    } else {
        (submenu.right, departure.x + 6.0)
    };
    let progress = (point.x - tip) / (edge - tip);
    let towards = |y: f64| departure.y + (y - departure.y) * progress;
    (0.0..=1.0).contains(&progress)
        && (towards(submenu.top)..=towards(submenu.bottom)).contains(&point.y)
}

#[cfg(test)]
mod tests {
    use super::*;

    const VIEWPORT: Point = Point { x: 400.0, y: 300.0 };
    const BELOW: Placement = Placement { beside: None, grows_left: false, grows_up: false };
    const BESIDE: Placement = Placement { beside: Some(5.0), grows_left: false, grows_up: false };

    fn anchor(left: f64, top: f64) -> Rect {
        Rect { left, top, right: left + 20.0, bottom: top + 20.0 }
    }

    fn corner(placement: Placement, left: f64, top: f64, width: f64) -> (f64, f64) {
        let corner = placement.corner(anchor(left, top), Point { x: width, y: 100.0 }, VIEWPORT);
        (corner.x, corner.y)
    }

    #[test]
    fn a_menu_stands_below_and_flips_at_the_edges() {
        assert_eq!(corner(BELOW, 150.0, 10.0, 100.0), (150.0, 34.0));
        assert_eq!(corner(Placement { grows_left: true, ..BELOW }, 150.0, 10.0, 100.0).0, 70.0);
        assert_eq!(corner(BELOW, 370.0, 270.0, 100.0), (290.0, 166.0));
    }

    #[test]
    fn a_menu_that_grows_up_stands_above_and_flips() {
        let above = Placement { grows_up: true, ..BELOW };
        assert_eq!(corner(above, 150.0, 150.0, 100.0), (150.0, 46.0));
        assert_eq!(corner(above, 150.0, 10.0, 100.0), (150.0, 34.0));
    }

    #[test]
    fn a_submenu_lines_up_its_first_item_and_flips() {
        assert_eq!(corner(BESIDE, 150.0, 10.0, 100.0), (170.0, 5.0));
        assert_eq!(corner(BESIDE, 370.0, 270.0, 100.0), (270.0, 195.0));
    }

    #[test]
    fn it_shifts_where_neither_side_fits() {
        assert_eq!(corner(BELOW, 190.0, 10.0, 300.0).0, 92.0);
        assert_eq!(corner(BELOW, 190.0, 10.0, 400.0).0, 0.0);
    }

    #[test]
    fn it_may_be_as_tall_as_the_roomier_side() {
        assert_eq!(BELOW.max_height(anchor(0.0, 200.0), VIEWPORT), 188.0);
        assert_eq!(BELOW.max_height(anchor(0.0, 0.0), VIEWPORT), 268.0);
        assert_eq!(BESIDE.max_height(anchor(0.0, 140.0), VIEWPORT), 284.0);
    }

    #[test]
    fn a_diagonal_is_heading_for_and_straight_down_is_not() {
        let submenu = Rect { left: 200.0, top: 0.0, right: 300.0, bottom: 150.0 };
        let heads = |from: f64, x: f64, y: f64| {
            is_heading_for(Point { x: from, y: 10.0 }, Point { x, y }, submenu)
        };
        assert!(heads(100.0, 150.0, 60.0) && heads(400.0, 350.0, 60.0));
        assert!(!heads(100.0, 100.0, 40.0) && !heads(100.0, 60.0, 10.0));
    }

    #[test]
    fn a_rounding_error_at_the_edge_still_fits() {
        assert_eq!(fit([775.0, 724.00002], 76.0, 800.0), 724.00002);
        assert_eq!(fit([-0.00002, -50.0], 76.0, 800.0), -0.00002);
    }
}
