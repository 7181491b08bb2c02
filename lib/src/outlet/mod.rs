#![doc = include_str!("guide.md")]

mod address;
mod arrange;
mod content;
mod entries;
mod hook;
mod kind;
mod order;
mod position;
mod projection;
mod receiver;
mod registry;
mod scope;
mod slot;

pub use content::{Content, ContentProps, HeaderContent};
pub use hook::{use_named_outlet, use_outlet, OutletHandle};
pub use kind::{Header, OutletKind};
pub use order::OutletMode;
pub use receiver::{HeaderOutlet, Outlet, OutletProps};
pub use scope::{OutletScope, OutletScopeProps};
