//! Which parts of a toolbar are shown in it, and which in its menu.

use crate::menu::item::Place;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum PartKind {
    Item(Place),
    Separator,
}

/// How many of the `Place::Auto` items can be buttons, with `max` buttons in all.
pub(super) fn most_buttons(parts: &[PartKind], max: Option<usize>) -> usize {
    let count = |place: Place| parts.iter().filter(|part| **part == PartKind::Item(place)).count();
    count(Place::Auto).min(max.unwrap_or(usize::MAX).saturating_sub(count(Place::Bar)))
}

/// Whether each part is in the bar, when the first `fitting` of the `Place::Auto` items are.
pub(super) fn in_bar(parts: &[PartKind], fitting: usize) -> Vec<bool> {
    let mut seen = 0;
    let is_button = |part: &PartKind| match part {
        PartKind::Item(Place::Auto) => {
            seen += 1;
            seen <= fitting
        }
        part => *part == PartKind::Item(Place::Bar),
    };
    with_separators(parts, parts.iter().map(is_button).collect())
}

/// Whether each part is in the menu.
pub(super) fn in_menu(parts: &[PartKind], in_bar: &[bool]) -> Vec<bool> {
    let is_left = |(part, in_bar): (&PartKind, &bool)| *part != PartKind::Separator && !in_bar;
    with_separators(parts, parts.iter().zip(in_bar).map(is_left).collect())
}

/// Adds to the items that are `shown` one separator wherever any stands between two of them.
fn with_separators(parts: &[PartKind], mut shown: Vec<bool>) -> Vec<bool> {
    let (mut follows_item, mut waiting) = (false, None);
    for (index, part) in parts.iter().enumerate() {
        if *part == PartKind::Separator {
            waiting = waiting.or(follows_item.then_some(index));
        } else if shown[index] {
            follows_item = true;
            if let Some(separator) = waiting.take() {
                shown[separator] = true;
            }
        }
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Capitals are always buttons, digits are always in the menu, and `|` is a separator.
    fn split(written: &str, max: usize) -> [String; 2] {
        let part = |letter: char| match letter {
            '|' => PartKind::Separator,
            'A'..='Z' => PartKind::Item(Place::Bar),
            '0'..='9' => PartKind::Item(Place::Menu),
            _ => PartKind::Item(Place::Auto),
        };
        let parts: Vec<_> = written.chars().map(part).collect();
        let bar = in_bar(&parts, most_buttons(&parts, Some(max)));
        [&bar, &in_menu(&parts, &bar)]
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
