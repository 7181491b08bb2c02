//! Hides the pieces of a bar that have no room in it.
//!
//! The browser does the measuring: the bar wraps, and pieces are taken away until nothing is on a
//! second line. They stay in the bar, folded to no height, so that it still asks its parent for the
//! width of them all, and grows when it can. This is done in the page, before it is painted, as a
//! render could come a frame later.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::layout::{self, Piece};
use crate::dom::{all, closest, set_style, toggle_styles};
use crate::menu::Place;

/// On a piece that the bar has hidden, as opposed to the app.
pub(super) const OVERFLOW: &str = "data-overflow";
pub(super) const PLACE: &str = "data-place";
pub(super) const MORE: &str = "yc-menu-more";

const BAR: &[(&str, &str)] = &[
    ("display", "flex"),
    ("flex-wrap", "wrap"),
    ("row-gap", "0"),
    ("min-width", "0"),
    ("box-sizing", "border-box"),
];
const FOLDED: &[(&str, &str)] = &[
    ("visibility", "hidden"),
    ("order", "1"),
    ("height", "0"),
    ("min-height", "0"),
    ("padding-block", "0"),
    ("border-block-width", "0"),
    ("margin-block", "0"),
    ("overflow", "hidden"),
    ("white-space", "normal"),
    ("overflow-wrap", "anywhere"),
    ("transition", "none"),
];

/// A bar's pieces, as they are in the page.
pub(super) struct Pieces {
    pub elements: Vec<Element>,
    pub kinds: Vec<Piece>,
    /// The button of the menu.
    pub more: Element,
}

impl Pieces {
    pub fn of(bar: &Element) -> Option<Self> {
        let mut elements = all(bar, ".yc-menu-button,.yc-menu-separator");
        elements.retain(|piece| {
            let around = "dialog,[popover],.yc-menu-bar,[hidden]:not([data-overflow])";
            closest(piece, around).as_ref() == Some(bar)
        });
        let kinds = elements.iter().map(kind_of).collect();
        Some(Self { elements, kinds, more: bar.query_selector(":scope>.yc-menu-more").ok()?? })
    }

    /// Shows up to `max` buttons, and says which pieces are shown.
    pub fn fit_by_count(&self, max: Option<usize>, needs_more: bool) -> Vec<bool> {
        let shown = layout::in_bar(&self.kinds, layout::allowed(&self.kinds, max));
        self.elements.iter().zip(&shown).for_each(|(piece, is_shown)| set_gone(piece, !is_shown));
        set_gone(&self.more, !needs_more && !self.has_leftovers(&shown));
        shown
    }

    /// The same, with no more buttons than fit on one line of `bar`.
    pub fn fit_by_room(&self, bar: &Element, max: Option<usize>, needs_more: bool) -> Vec<bool> {
        toggle_styles(bar, BAR, true);
        set_style(bar, "max-height", "");
        let _ = bar.set_attribute("data-fitted", "");
        self.elements.iter().for_each(|piece| set_folded(piece, false));
        let allowed = self.fit_by_count(max, needs_more);
        let (mut shown, mut fitting) = (allowed.clone(), layout::allowed(&self.kinds, max));
        while fitting > 0 && !self.is_one_line(bar, &shown) {
            fitting -= 1;
            shown = layout::in_bar(&self.kinds, fitting);
            for (index, piece) in self.elements.iter().enumerate() {
                set_gone(piece, !shown[index] && !allowed[index]);
                set_folded(piece, !shown[index] && allowed[index]);
            }
            set_gone(&self.more, false);
        }
        // Until the next fit a narrower bar must not grow, or the app's own observers would see it.
        let height = bar.unchecked_ref::<HtmlElement>().offset_height();
        if height > 0 {
            set_style(bar, "max-height", &format!("{}px", height + 1));
        }
        shown
    }

    /// Takes groups out of the layout, and those with nothing to show out of sight.
    pub fn tidy(&self, shown: &[bool]) {
        let group_of = |piece: &Element| {
            closest(
                piece,
                ".yc-menu-bar>.yc-menu-group,.yc-menu-bar>:not([popover]) .yc-menu-group",
            )
        };
        for (piece, kind) in self.elements.iter().zip(&self.kinds) {
            if *kind == Piece::Separator {
                let _ = piece.set_attribute("aria-orientation", "vertical");
            }
            let Some(group) = group_of(piece) else { continue };
            let mut pieces = self.elements.iter().zip(shown);
            let has_any = pieces.any(|(other, is_shown)| *is_shown && group.contains(Some(other)));
            set_style(&group, "display", "contents");
            set_style(&group, "visibility", if has_any { "" } else { "hidden" });
            all(&group, ":scope>.yc-menu-label")
                .iter()
                .for_each(|it| set_style(it, "display", "none"));
        }
    }

    fn has_leftovers(&self, shown: &[bool]) -> bool {
        self.kinds.iter().zip(shown).any(|(kind, is_shown)| *kind != Piece::Separator && !is_shown)
    }

    fn is_one_line(&self, bar: &Element, shown: &[bool]) -> bool {
        self.tidy(shown);
        let pieces = self.elements.iter().zip(shown).filter(|it| *it.1).map(|it| it.0);
        let boxes = pieces.chain([&self.more]).map(Element::get_bounding_client_rect);
        let (room, mut first_bottom) = (bar.get_bounding_client_rect(), None);
        boxes.filter(|piece| piece.width() > 0.0).all(|piece| {
            piece.top() + 0.5 < *first_bottom.get_or_insert(piece.bottom().max(piece.top() + 1.0))
                && piece.width() < room.width() + 1.0
        })
    }
}

pub(super) fn place_name(place: Place) -> Option<&'static str> {
    match place {
        Place::Auto => None,
        Place::Bar => Some("bar"),
        Place::Menu => Some("menu"),
    }
}

fn kind_of(piece: &Element) -> Piece {
    match piece.get_attribute(PLACE).as_deref() {
        Some("bar") => Piece::Item(Place::Bar),
        Some(_) => Piece::Item(Place::Menu),
        None if piece.matches(".yc-menu-separator") == Ok(true) => Piece::Separator,
        None => Piece::Item(Place::Auto),
    }
}

fn set_gone(piece: &Element, is_gone: bool) {
    if is_gone || piece.has_attribute("hidden") {
        let _ = piece.toggle_attribute_with_force("hidden", is_gone);
        let _ = piece.toggle_attribute_with_force(OVERFLOW, is_gone);
        // A class of the app's would outweigh the attribute.
        set_style(piece, "display", if is_gone { "none" } else { "" });
    }
}

fn set_folded(piece: &Element, is_folded: bool) {
    if is_folded || piece.matches("[data-overflow]:not([hidden])") == Ok(true) {
        let _ = piece.toggle_attribute_with_force(OVERFLOW, is_folded);
        toggle_styles(piece, FOLDED, is_folded);
    }
}
