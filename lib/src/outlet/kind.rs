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
