/// A type that identifies a kind of outlet, such as a toolbar or a status bar.
///
/// An [`Outlet<K>`](super::Outlet) shows every [`Content<K>`](super::Content) of the same kind `K`.
/// Because the kind is a type, a misspelt kind is a compile error. [`Header`] is a ready-made kind.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct StatusBar;
///
/// impl OutletKind for StatusBar {
///     type Args = ();
/// }
///
/// let layout = html! { <footer><Outlet<StatusBar> /></footer> };
/// let page = html! { <Content<StatusBar>>{ "3 selected" }</Content<StatusBar>> };
/// ```
pub trait OutletKind: 'static {
    /// The type of the outlet's `args` prop, which pages read with
    /// [`use_outlet`](super::use_outlet). Use `()` if the outlet passes nothing to pages.
    type Args: Clone + PartialEq + 'static;
}

/// The ready-made [`OutletKind`] of [`HeaderOutlet`](super::HeaderOutlet) and
/// [`HeaderContent`](super::HeaderContent).
///
/// Name this type to ask about the header's outlet, as in `use_outlet::<Header>()`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header;

impl OutletKind for Header {
    type Args = ();
}

/// Whether an [`Outlet`](super::Outlet) shows all its contents or only the last one.
///
/// Contents are sorted by their `order` prop, and then by their position in the document.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// // The content of a nested route replaces the content of its parent route.
/// let layout = html! { <HeaderOutlet mode={OutletMode::Replace} /> };
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutletMode {
    /// The outlet shows all contents. This is the default.
    #[default]
    Append,
    /// The outlet shows only the last content. The other contents keep their state, and the
    /// previous one is shown again when the last one unmounts.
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
