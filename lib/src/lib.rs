//! Patterns that end prop drilling in Yew.
#![deny(missing_docs)]

// Lets the code that the macros generate name this crate from within it.
extern crate self as yew_composition;

pub mod compose;
pub mod composer;
mod console;
mod dom;
#[cfg(feature = "menu")]
pub mod menu;
pub mod outlet;
mod placeholder;
#[cfg(feature = "table")]
pub mod table;

pub use prelude::*;

/// Everything an app needs: `use yew_composition::prelude::*;`.
pub mod prelude {
    pub use crate::compose::{composable, use_callback_ref, Chain, Compose, Given};
    pub use crate::composer::{ContextComposer, Providers};
    #[cfg(feature = "menu")]
    #[doc(no_inline)]
    pub use crate::menu as Menu;
    pub use crate::outlet::{
        use_named_outlet, use_outlet, Content, Header, HeaderContent, HeaderOutlet, Outlet,
        OutletHandle, OutletKind, OutletMode, OutletScope,
    };
    pub use crate::providers;
    #[cfg(feature = "table")]
    pub use crate::table::{
        ActionLabels, Column, RowActions, RowMenu, Table, TableActionsProvider, TableRow,
    };
    #[cfg(feature = "table")]
    #[doc(no_inline)]
    pub use yew::virtual_dom::Key;
}

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use yew_composition_macros::expand_providers;

    pub use crate::compose::generated::*;
    pub use crate::composer::entry::{push_node, push_value, Field};
}
