//! Which pieces of a bar are shown in it, and which in its menu.

use crate::menu::Place;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Piece {
    Item(Place),
    Separator,
}

/// How many of the items that may go either way can be buttons, with `max` buttons in all.
pub(super) fn allowed(pieces: &[Piece], max: Option<usize>) -> usize {
    let count = |place: Place| pieces.iter().filter(|piece| **piece == Piece::Item(place)).count();
    count(Place::Auto).min(max.unwrap_or(usize::MAX).saturating_sub(count(Place::Bar)))
}

/// Whether each piece is in the bar, when the first `fitting` of those items are.
pub(super) fn in_bar(pieces: &[Piece], fitting: usize) -> Vec<bool> {
    let mut seen = 0;
    let is_button = |piece: &Piece| match piece {
        Piece::Item(Place::Auto) => {
            seen += 1;
            seen <= fitting
        }
        piece => *piece == Piece::Item(Place::Bar),
    };
    with_separators(pieces, pieces.iter().map(is_button).collect())
}

/// Whether each piece is in the menu.
pub(super) fn in_menu(pieces: &[Piece], in_bar: &[bool]) -> Vec<bool> {
    let is_left = |(piece, in_bar): (&Piece, &bool)| *piece != Piece::Separator && !in_bar;
    with_separators(pieces, pieces.iter().zip(in_bar).map(is_left).collect())
}

/// Adds to the items that are `shown` one separator wherever any stands between two of them.
fn with_separators(pieces: &[Piece], mut shown: Vec<bool>) -> Vec<bool> {
    let (mut follows_item, mut waiting) = (false, None);
    for (index, piece) in pieces.iter().enumerate() {
        if *piece == Piece::Separator {
            waiting = waiting.or(follows_item.then_some(index));
        } else if shown[index] {
            follows_item = true;
            waiting.take().inspect(|&separator| shown[separator] = true);
        }
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Capitals are always buttons, digits are always in the menu, and `|` is a separator.
    fn split(written: &str, max: usize) -> [String; 2] {
        let piece = |letter: char| match letter {
            '|' => Piece::Separator,
            'A'..='Z' => Piece::Item(Place::Bar),
            '0'..='9' => Piece::Item(Place::Menu),
            _ => Piece::Item(Place::Auto),
        };
        let pieces: Vec<_> = written.chars().map(piece).collect();
        let bar = in_bar(&pieces, allowed(&pieces, Some(max)));
        [&bar, &in_menu(&pieces, &bar)]
            .map(|shown| written.chars().zip(shown).filter(|it| *it.1).map(|it| it.0).collect())
    }

    #[test]
    fn the_last_go_first_and_places_hold() {
        assert_eq!(split("ab1cD", 9), ["abcD", "1"]);
        assert_eq!(split("ab1cD", 2), ["aD", "b1c"]);
        assert_eq!(split("aBC", 0), ["BC", "a"]);
    }

    #[test]
    fn no_separator_is_at_an_end_or_doubled() {
        assert_eq!(split("|a||b|1|c|", 9), ["a|b|c", "1"]);
        assert_eq!(split("|a||b|1|c|", 1), ["a", "b|1|c"]);
        assert_eq!(split("a|b|C|d", 2), ["a|C", "b|d"]);
    }
}
