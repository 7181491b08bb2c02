use std::collections::HashSet;
use std::rc::Rc;

use yew::virtual_dom::Key;

/// A type that can be a row of a [`Table`](super::Table), or have a [`RowMenu`](super::RowMenu).
///
/// The row's key keeps an open menu with its row while rows are sorted or reloaded. For a type from
/// another crate, use [`Keyed`](super::Keyed).
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct User {
///     id: u32,
/// }
///
/// impl TableRow for User {
///     fn key(&self) -> Key {
///         self.id.into()
///     }
/// }
/// ```
pub trait TableRow: 'static {
    /// Returns a key that no other row has, and that stays the same when the row is edited or
    /// reloaded. A database id is a good key.
    fn key(&self) -> Key;
}

/// A different key for each row, and the first key that had to be changed for that.
pub(super) fn unique_keys<T: TableRow>(rows: &[Rc<T>]) -> (Vec<Key>, Option<Key>) {
    separate(rows.iter().map(|row| row.key()).collect())
}

fn separate(mut keys: Vec<Key>) -> (Vec<Key>, Option<Key>) {
    let mut seen = HashSet::with_capacity(keys.len());
    let (mut first_repeated, mut repeats) = (None, 0_usize);
    for key in &mut keys {
        while !seen.insert(key.clone()) {
            first_repeated.get_or_insert_with(|| key.clone());
            repeats += 1;
            *key = format!("{key}\0{repeats}").into();
        }
    }
    (keys, first_repeated)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(names: &[&str]) -> Vec<Key> {
        names.iter().map(|&name| name.into()).collect()
    }

    #[test]
    fn distinct_keys_are_kept() {
        assert_eq!(separate(keys(&["a", "b"])), (keys(&["a", "b"]), None));
    }

    #[test]
    fn repeats_are_told_apart_even_from_a_key_that_looks_like_their_new_name() {
        let (separated, repeated) = separate(keys(&["a", "a\u{0}1", "a", "a"]));
        assert_eq!(separated.iter().collect::<HashSet<_>>().len(), 4);
        assert_eq!(separated[..2], keys(&["a", "a\u{0}1"]));
        assert_eq!(repeated, Some("a".into()));
    }
}
