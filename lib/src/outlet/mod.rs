#![doc = include_str!("guide.md")]

mod address;
mod arrange;
mod channel;
mod content;
mod entries;
mod form;
mod gate;
mod hook;
mod host;
mod hydration;
mod kind;
mod moves;
mod order;
#[allow(clippy::module_inception)]
mod outlet;
mod position;
#[cfg(feature = "ssr")]
pub(crate) mod prerender;
mod projection;
mod registry;
mod scope;
mod scroll;
mod slot;

pub use content::{Content, ContentProps, HeaderContent};
pub use gate::{OutletGate, OutletGateProps};
pub use hook::{use_named_outlet, use_outlet, OutletHandle};
pub use kind::{Header, OutletKind};
pub use order::OutletMode;
pub use outlet::{HeaderOutlet, Outlet, OutletProps};
pub use scope::{OutletScope, OutletScopeProps};
