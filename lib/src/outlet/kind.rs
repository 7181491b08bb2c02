/// A type that names an outlet, so that a misspelt name is a compile error.
///
/// ```
/// use yew_composition::prelude::*;
///
/// struct Toolbar;
///
/// impl OutletKind for Toolbar {
///     type Args = u32;
/// }
/// ```
pub trait OutletKind: 'static {
    /// What the outlet tells pages through [`use_outlet`](super::use_outlet). Use `()` for nothing.
    type Args: Clone + PartialEq + 'static;
}

/// The ready-made kind behind [`HeaderOutlet`](super::HeaderOutlet) and
/// [`HeaderContent`](super::HeaderContent).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header;

impl OutletKind for Header {
    type Args = ();
}

/// What an outlet does with several contents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutletMode {
    /// Shows them all.
    #[default]
    Append,
    /// Shows the last. The others keep their state, and return when it leaves.
    Replace,
}

impl OutletMode {
    /// The part of `contents`, which are sorted, that the outlet shows.
    pub(crate) fn select<T>(self, contents: &[T]) -> &[T] {
        match self {
            Self::Append => contents,
            Self::Replace => &contents[contents.len().saturating_sub(1)..],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn append_shows_all_and_replace_the_last() {
        assert_eq!(OutletMode::Append.select(&[2, 4, 9]), [2, 4, 9]);
        assert_eq!(OutletMode::Replace.select(&[2, 4, 9]), [9]);
        assert!(OutletMode::Replace.select::<u8>(&[]).is_empty());
    }
}
