//! Patterns that end prop drilling in Yew. Each module's page is its guide.
//!
//! | You need | Use | Module |
//! |---|---|---|
//! | A page to put content into its layout | [`HeaderOutlet`], [`HeaderContent`] | [`outlet`] |
//! | A page to give data to its layout | [`Publish`], [`use_published`] | [`publish`] |
//! | A page to set the title and meta tags | [`PageTitle`], [`HeadContent`] | [`head`] |
//! | A flat list in place of nested providers | [`ContextComposer`], [`providers!`] | [`composer`] |
//! | Ancestors to supply props to a deep component | [`Compose`](macro@Compose), [`composable!`] | [`compose`] |
//! | Attributes and listeners to reach a deep element | [`Attrs`], [`attrs!`] | [`attrs`](mod@attrs) |
//! | Actions from any ancestor, as a menu or a bar | `Menu::Root`, `Menu::Bar`, `Menu::Provider` | `menu` |
//! | A menu per row, decided by the owner of the data | `TableActionsProvider`, `RowMenu` | `table` |
//! | Contents in a server's HTML | `ServerRenderer` | `server` |
//! | To see where a prop or a content came from | `Inspector` | `inspector` |
//!
//! ```
//! use yew::prelude::*;
//! use yew_composition::prelude::*;
//!
//! let layout = html! { <header><HeaderOutlet fallback="Nothing to do" /></header> };
//! let page = html! { <HeaderContent><button>{ "Save" }</button></HeaderContent> };
//! ```
//!
//! The features `menu`, `table` and `styled` (the menu's default look) are on by default, and
//! `router`, `ssr` and `inspector` are off. The app chooses Yew's renderers: only `ssr` turns one on.
#![deny(missing_docs)]

// Lets the code that the macros generate name this crate from within it.
extern crate self as yew_composition;

pub mod attrs;
pub mod compose;
pub mod composer;
mod console;
mod dom;
pub mod head;
#[cfg(feature = "inspector")]
pub mod inspector;
#[cfg(feature = "menu")]
pub mod menu;
pub mod outlet;
mod placeholder;
pub mod publish;
#[cfg(feature = "ssr")]
pub mod server;
#[cfg(feature = "table")]
pub mod table;
#[cfg(feature = "inspector")]
mod trace;

pub use prelude::*;

/// Everything an app needs: `use yew_composition::prelude::*;`.
pub mod prelude {
    #[doc(inline)]
    pub use crate::__attrs as attrs;
    pub use crate::attrs::Attrs;
    pub use crate::compose::{composable, use_callback_ref, Chain, Compose, Given};
    pub use crate::composer::{ContextComposer, Providers};
    pub use crate::head::{HeadContent, PageTitle};
    #[cfg(feature = "menu")]
    #[doc(no_inline)]
    pub use crate::menu as Menu;
    pub use crate::outlet::{
        use_named_outlet, use_outlet, Content, Header, HeaderContent, HeaderOutlet, Outlet,
        OutletGate, OutletHandle, OutletKind, OutletMode, OutletScope,
    };
    pub use crate::providers;
    pub use crate::publish::{use_all_published, use_published, Publish};
    #[cfg(feature = "table")]
    pub use crate::table::{
        ActionLabels, Column, Keyed, RowActions, RowBar, RowMenu, Table, TableActionsProvider,
        TableRow,
    };
    #[cfg(feature = "table")]
    #[doc(no_inline)]
    pub use yew::virtual_dom::Key;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use yew_composition_macros::{expand_attrs, expand_providers};

    pub use crate::attrs::attribute::Attribute;
    pub use crate::attrs::list::attrs_of;
    pub use crate::compose::generated::*;
    pub use crate::composer::generated::{push_node, push_value, Field};
    #[cfg(feature = "inspector")]
    pub use crate::trace::generated::*;
}
