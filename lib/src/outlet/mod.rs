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
#[cfg(feature = "inspector")]
mod inspect;
mod kind;
mod moves;
#[allow(clippy::module_inception)]
mod outlet;
mod outlet_body;
mod portal;
mod position;
#[cfg(feature = "ssr")]
pub(crate) mod prerender;
pub(crate) mod registry;
mod scope;
mod scroll;
#[cfg(feature = "inspector")]
pub(crate) mod traced_channel;

pub use content::{Content, ContentProps, HeaderContent};
pub use gate::{OutletGate, OutletGateProps};
pub use hook::{use_named_outlet, use_outlet, OutletHandle};
pub use kind::{Header, OutletKind, OutletMode};
pub use outlet::{HeaderOutlet, Outlet, OutletProps};
pub use scope::{OutletScope, OutletScopeProps};

// Published values and the document's head are built on the same registry.
pub(crate) use self::{
    address::Address,
    channel::Subscriber,
    entries::{OutletEntry, Payload, Placement, Source, SourceSettings},
    hydration::copy_as_source,
    portal::{register_source, ContentPortal},
    position::precedes,
    scope::ScopeId,
};
