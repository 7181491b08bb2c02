//! `join`, and the rule of a field named `style`.

use super::values::Values;
use crate::attrs::attribute::join_declarations;

/// Text that can hold a string made at run time.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold joined text",
    label = "needs an `AttrValue` or a `String`",
    note = "change the field's type, or choose another rule, such as `concat` for a list"
)]
pub trait Text: AsRef<str> + From<String> {}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str> + From<String>> Text for T {}

impl<T> Values<T> {
    /// The texts, with `separator` between them.
    pub fn join(self, separator: &str) -> T
    where
        T: Text,
    {
        self.reduce(|joined, next| {
            format!("{}{separator}{}", joined.as_ref(), next.as_ref()).into()
        })
    }

    /// One list of CSS declarations.
    pub(super) fn declarations(self) -> T
    where
        T: Text,
    {
        self.reduce(|joined, next| join_declarations(joined.as_ref(), next.as_ref()).into())
    }
}

#[cfg(test)]
mod tests {
    use yew::AttrValue;

    use super::super::values::values;

    #[test]
    fn the_separator_stands_between_texts_only() {
        assert_eq!(values(["a"].map(String::from)).join("/"), "a");
        assert_eq!(values(["a", "", "c"].map(AttrValue::from)).join("/"), "a//c");
    }

    #[test]
    fn declarations_are_parted_by_one_semicolon() {
        let styles = ["", "color: red", " top: 0; ", "", "color: blue"].map(AttrValue::from);
        assert_eq!(values(styles).declarations(), "color: red; top: 0; color: blue");
    }

    #[test]
    fn a_semicolon_inside_a_value_is_left_alone() {
        let styles = ["content: 'a;b'", "top: 0"].map(String::from);
        assert_eq!(values(styles).declarations(), "content: 'a;b'; top: 0");
    }
}
