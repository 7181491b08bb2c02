//! Finds an item from the letters that the user types.

use js_sys::{Array, Function, Intl, Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};

use crate::menu::accessible_name::is_letter_or_digit;

/// After this many milliseconds without a key, a new search begins.
const PAUSE: f64 = 1000.0;

#[derive(Default)]
pub(super) struct Typeahead {
    query: String,
    last_key_at: f64,
}

impl Typeahead {
    pub fn is_active(&self, now: f64) -> bool {
        !self.query.is_empty() && now - self.last_key_at < PAUSE
    }

    pub fn reset(&mut self) {
        self.query.clear();
    }

    /// Adds `key` to the search, and returns the index of the label to move to.
    pub fn search(
        &mut self,
        key: &str,
        now: f64,
        labels: &[String],
        current: Option<usize>,
        are_alike: &dyn Fn(&str, &str) -> bool,
    ) -> Option<usize> {
        if !self.is_active(now) {
            self.reset();
        }
        self.query.push_str(key);
        self.last_key_at = now;

        // One letter, even pressed again and again, steps through the items that begin with it.
        // A longer search stays on the current item while that still fits.
        let mut presses = self.query.as_bytes().chunks(key.len().max(1));
        let is_stepping = presses.all(|press| press.eq_ignore_ascii_case(key.as_bytes()));
        let query = if is_stepping { key } else { &self.query };
        let start = current.map_or(0, |current| current + usize::from(is_stepping));
        (start..start + labels.len())
            .map(|index| index % labels.len())
            .find(|&index| begins_with(&labels[index], query, are_alike))
    }
}

/// An icon or other symbol at the start of a label need not be typed.
fn begins_with(label: &str, query: &str, are_alike: &dyn Fn(&str, &str) -> bool) -> bool {
    let has_prefix = |text: &str| {
        // A letter may count as two, as "ß" does, or be written as two, with its accent apart.
        let ends = text.char_indices().map(|(start, letter)| start + letter.len_utf8());
        ends.take(2 * query.len() + 1).any(|end| are_alike(&text[..end], query))
    };
    let label = label.trim_start();
    let words = label.trim_start_matches(|character: char| !is_letter_or_digit(character));
    has_prefix(label) || words != label && has_prefix(words)
}

/// Says which texts count as the same in a search in `language`, as "e" and "É" do in French.
pub(super) fn collator(language: &str) -> impl Fn(&str, &str) -> bool + use<> {
    let options = Object::new();
    for (name, value) in [("usage", "search"), ("sensitivity", "base")] {
        let _ = Reflect::set(&options, &name.into(), &value.into());
    }
    let english = Intl::Collator::new(&Array::of1(&"en".into()), &options);
    // The constructor throws for a malformed language, and js-sys would not catch that.
    let own = Reflect::construct(&english.constructor(), &Array::of2(&language.into(), &options));
    let compare: Function = own.map_or(english, JsCast::unchecked_into).compare();
    move |one, other| compare.call2(&JsValue::NULL, &one.into(), &other.into()) == Ok(0.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exact(one: &str, other: &str) -> bool {
        one == other
    }

    /// Where the focus is after each key, pressed `gap` milliseconds apart.
    fn visits(keys: &str, gap: f64) -> Vec<Option<usize>> {
        let labels = ["save", "share", "save as", "★ star", "жук", "#tag"].map(String::from);
        let (mut typeahead, mut current) = (Typeahead::default(), None);
        let press = |(index, key): (usize, char)| {
            let found =
                typeahead.search(&key.to_string(), index as f64 * gap, &labels, current, &exact);
            current = found.or(current);
            found
        };
        keys.chars().enumerate().map(press).collect()
    }

    #[test]
    fn a_repeated_letter_steps_and_wraps() {
        assert_eq!(visits("sssss", 10.0), [0, 1, 2, 3, 0].map(Some));
    }

    #[test]
    fn a_word_narrows_the_search_and_may_hold_spaces() {
        assert_eq!(visits("save a", 10.0), [0, 0, 0, 0, 2, 2].map(Some));
        assert_eq!(visits("sx", 10.0), [Some(0), None]);
    }

    #[test]
    fn a_pause_starts_a_new_search() {
        assert_eq!(visits("sж", PAUSE), [Some(0), Some(4)]);
    }

    #[test]
    fn a_leading_symbol_is_optional() {
        assert_eq!(visits("#", 0.0), [Some(5)]);
        assert_eq!(visits("t", 0.0), [Some(5)]);
    }

    #[test]
    fn an_empty_menu_has_no_match() {
        assert_eq!(Typeahead::default().search("a", 0.0, &[], None, &exact), None);
    }
}
