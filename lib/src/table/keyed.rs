use std::ops::Deref;
use std::rc::Rc;

use yew::virtual_dom::Key;

use super::keys::TableRow;

/// A row paired with its key, for a row type that you cannot implement [`TableRow`] for.
///
/// Rust does not let an app implement this library's trait for a type from another crate, such as a
/// crate that is shared with the server. Use `Keyed<T>` as the row type instead. It dereferences to
/// `T`.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// mod api {
///     pub struct User {
///         pub id: u32,
///         pub name: String,
///     }
/// }
///
/// fn users_table(users: Vec<api::User>) -> Html {
///     let rows = Keyed::rows(users, |user| user.id);
///     let columns = vec![Column::new("Name", |user: &Keyed<api::User>| html! { user.name.clone() })];
///     html! { <Table<Keyed<api::User>> {columns} {rows} /> }
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Keyed<T> {
    key: Key,
    row: T,
}

impl<T> Keyed<T> {
    /// Pairs each row with the number or string that `key_of` returns for it, ready for a table's
    /// `rows` prop.
    ///
    /// Each call creates new `Rc`s, which re-renders every row. So call this function where the
    /// data arrives, or in `use_memo`.
    pub fn rows<K: Into<Key>>(
        rows: impl IntoIterator<Item = T>,
        mut key_of: impl FnMut(&T) -> K,
    ) -> Vec<Rc<Self>> {
        rows.into_iter().map(|row| Rc::new(Self { key: key_of(&row).into(), row })).collect()
    }
}

impl<T: 'static> TableRow for Keyed<T> {
    fn key(&self) -> Key {
        self.key.clone()
    }
}

impl<T> Deref for Keyed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.row
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_keep_their_order_and_get_their_keys() {
        let rows = Keyed::rows([(7, "b"), (3, "a")], |row| row.0);
        let found: Vec<_> = rows.iter().map(|row| (row.key().to_string(), row.1)).collect();
        assert_eq!(found, [("7".to_owned(), "b"), ("3".to_owned(), "a")]);
    }
}
