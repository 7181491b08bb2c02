//! The bar's one tab stop, after the WAI-ARIA Toolbar pattern.

use web_sys::Element;
use yew::{KeyboardEvent, TargetCast};

use super::fit::Pieces;
use super::layout::Piece;
use crate::dom::focus;
use crate::menu::popup::{is_right_to_left, Step};

/// The buttons that keys move between.
pub(super) fn stops(pieces: &Pieces) -> Vec<Element> {
    let items = pieces.elements.iter().zip(&pieces.kinds).filter(|it| *it.1 != Piece::Separator);
    let buttons = items.map(|(button, _)| button).chain([&pieces.more]);
    buttons.filter(|it| it.matches("[data-overflow],:disabled") != Ok(true)).cloned().collect()
}

/// Makes `wanted` the tab stop, or the first button if that is none.
pub(super) fn set_tab_stop(pieces: &Pieces, wanted: Option<&Element>) {
    let stops = stops(pieces);
    let current = wanted.filter(|wanted| stops.contains(wanted)).or(stops.first());
    let items = pieces.elements.iter().zip(&pieces.kinds).filter(|it| *it.1 != Piece::Separator);
    for button in items.map(|(button, _)| button).chain([&pieces.more]) {
        let _ = button.set_attribute("tabindex", if Some(button) == current { "0" } else { "-1" });
    }
}

/// Moves a focus whose button, or the button of whose popup, has just been hidden.
pub(super) fn hand_on(pieces: &Pieces, focused: &Element) {
    let is_in_popup_of = |button: &Element| {
        button.has_attribute("aria-controls")
            && button.next_element_sibling().is_some_and(|popup| popup.contains(Some(focused)))
    };
    let mut buttons = pieces.elements.iter().chain([&pieces.more]);
    let Some(owner) = buttons.find(|it| *it == focused || is_in_popup_of(it)) else { return };
    let stops = stops(pieces);
    // That is "More" if it is there, and otherwise what has come out of it.
    let heir = if stops.contains(owner) { Some(focused) } else { stops.last() };
    heir.into_iter().for_each(focus);
}

/// Says whether the key was the bar's.
pub(super) fn on_key(pieces: &Pieces, event: &KeyboardEvent) -> bool {
    let (stops, target) = (stops(pieces), event.target_unchecked_into::<Element>());
    let Some(current) = stops.iter().position(|stop| *stop == target) else { return false };
    let key = event.key();
    let step = match key.as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return false,
        "Enter" | " " => return true,
        "Home" => Step::First,
        "End" => Step::Last,
        "ArrowLeft" | "ArrowRight" if (key == "ArrowLeft") == is_right_to_left(&target) => {
            Step::Next
        }
        "ArrowLeft" | "ArrowRight" => Step::Previous,
        _ => return false,
    };
    event.prevent_default();
    step.apply(Some(current), stops.len()).inspect(|&next| focus(&stops[next]));
    true
}
