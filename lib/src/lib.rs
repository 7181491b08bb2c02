//! Patterns that end prop drilling in [Yew](https://yew.rs) apps.
//!
//! Prop drilling is passing a prop through components that do not use it, only so that it reaches
//! one that does. Each pattern here connects the two ends directly. In this example, a page puts
//! its Save button into the layout's header, and the layout passes nothing to the page.
//!
//! ```
//! use yew::prelude::*;
//! use yew_composition::prelude::*;
//!
//! #[component]
//! fn Layout() -> Html {
//!     html! { <><header><HeaderOutlet /></header><main><Editor /></main></> }
//! }
//!
//! #[component]
//! fn Editor() -> Html {
//!     let saves = use_state(|| 0);
//!     let status = format!("Saved {} times", *saves);
//!     let onclick = move |_| saves.set(*saves + 1);
//!     html! {
//!         <>
//!             <HeaderContent><button {onclick}>{ "Save" }</button></HeaderContent>
//!             <p>{ status }</p>
//!         </>
//!     }
//! }
//! ```
//!
//! # Patterns
//!
//! If you are new here, start with the [tutorial](guide::tutorial). Each module's page is the guide
//! to its pattern, and [`guide`] has the rest of the manual.
//!
//! | You need | Use | Guide |
//! |---|---|---|
//! | A page to put content into its layout | [`HeaderOutlet`], [`HeaderContent`] | [`outlet`] |
//! | A page to give data to its layout | [`Publish`], [`use_published`] | [`publish`] |
//! | A page to set the title and meta tags | [`PageTitle`], [`HeadContent`] | [`head`] |
//! | A flat list in place of nested providers | [`ContextComposer`], [`providers!`] | [`composer`] |
//! | Ancestors to supply props to a deep component | [`Compose`](macro@Compose), [`composable!`] | [`compose`] |
//! | Attributes and listeners to reach a deep element | [`Attrs`], [`attrs!`] | [`attrs`](mod@attrs) |
//! | A menu or toolbar with actions from any ancestor | `Menu::Root`, `Menu::Bar`, `Menu::Provider` | [`menu`] |
//! | A menu for each row, decided by the owner of the data | `TableActionsProvider`, `RowMenu` | [`table`] |
//! | The contents of outlets in a server's HTML | `ServerRenderer` | [`server`] |
//! | To see where a prop or a content came from | `Inspector` | [`inspector`] |
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `menu` | on | The module [`menu`], which the prelude names `Menu` |
//! | `table` | on | The module [`table`]. It turns on `menu` |
//! | `styled` | on | The [default styles](guide::styling) of menus, bars and dialogs |
//! | `router` | off | `Menu::RouteItem`, for yew-router 0.20. It turns on `menu` |
//! | `ssr` | off | The module [`server`]. It turns on Yew's feature `ssr` |
//! | `inspector` | off | The module [`inspector`], for development |
//!
//! The app turns on Yew's features `csr` and `hydration` itself.
//!
//! # Supported versions
//!
//! This version needs Yew 0.23 and Rust 1.85 or later. See also
//! [browser support](guide::browser_support).
#![deny(missing_docs)]
// On docs.rs, this marks each item with the features that it needs.
#![cfg_attr(docsrs, feature(doc_cfg))]

// Lets the code that the macros generate name this crate from within it.
extern crate self as yew_composition;

/// Forward any attributes and listeners to an element, through one prop.
///
#[doc = include_str!("guide/links.md")]
pub mod attrs;
/// Let ancestors supply props to a component at any depth.
///
#[doc = include_str!("guide/links.md")]
pub mod compose;
/// Write nested context providers as a flat list.
///
#[doc = include_str!("guide/links.md")]
pub mod composer;
mod console;
mod dom;
#[cfg(any(doc, doctest))]
pub mod guide;
/// Let each page set the document's title and meta tags.
///
#[doc = include_str!("guide/links.md")]
pub mod head;
/// See where a prop, a content or a value came from, in the running app.
///
#[doc = include_str!("guide/links.md")]
#[cfg_attr(
    all(doc, not(doctest)),
    doc = concat!("[inspector.png]: ", yew_composition_macros::png_url!("src/guide/inspector.png"))
)]
#[cfg(feature = "inspector")]
pub mod inspector;
/// Accessible menus and toolbars, whose actions can come from any ancestor.
///
#[doc = include_str!("guide/links.md")]
#[cfg(feature = "menu")]
pub mod menu;
/// Let a page put content into its layout.
///
#[doc = include_str!("guide/links.md")]
pub mod outlet;
mod placeholder;
/// Let a page give data to its layout.
///
#[doc = include_str!("guide/links.md")]
pub mod publish;
/// Render outlets and the head on a server.
///
#[doc = include_str!("guide/links.md")]
#[cfg(feature = "ssr")]
pub mod server;
/// Let the owner of the data decide the actions of each row in a table.
///
#[doc = include_str!("guide/links.md")]
#[cfg(feature = "table")]
pub mod table;
#[cfg(feature = "inspector")]
mod trace;

// In docs that are built without a feature, the links to its module lead to these pages.
/// This module needs the feature `inspector`, which is off.
#[cfg(all(doc, not(feature = "inspector")))]
pub mod inspector {}
/// This module needs the feature `menu`, which is off.
#[cfg(all(doc, not(feature = "menu")))]
pub mod menu {}
/// This module needs the feature `ssr`, which is off.
#[cfg(all(doc, not(feature = "ssr")))]
pub mod server {}
/// This module needs the feature `table`, which is off.
#[cfg(all(doc, not(feature = "table")))]
pub mod table {}

pub use prelude::*;

/// The components, hooks and macros that most apps need.
///
/// The prelude names the module [`menu`] `Menu`, so that its components read as `<Menu::Root>`.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let page = html! { <PageTitle text="Users" /> };
/// ```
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

#[cfg(doctest)]
#[doc = include_str!("compose/derive.md")]
#[doc = include_str!("compose/composable.md")]
struct Macros;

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
