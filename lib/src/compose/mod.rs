#![doc = include_str!("guide.md")]

mod builder;
mod callback_ref;
#[cfg(feature = "inspector")]
mod explain;
#[cfg(feature = "inspector")]
mod inspect;
mod links;
mod merge;
mod provider;
mod relay;
mod root;
mod rules;
mod subscription;
mod traits;

pub use callback_ref::use_callback_ref;
#[cfg(feature = "menu")]
pub(crate) use relay::RelaySnapshot;
pub use traits::{Chain, Compose, Given};
pub use yew_composition_macros::{composable, Compose};

/// What the code that the macros generate refers to.
pub(crate) mod generated {
    pub use super::builder::{Finished, HasRequired, OwnProp, WithRequired};
    #[cfg(feature = "inspector")]
    pub use super::explain::{Explainer, PropInfo};
    pub use super::merge::Merge;
    pub use super::provider::{Defaults, Provider, Scoped};
    pub use super::relay::Relays;
    pub use super::root::Root;
    pub use super::rules::{fallbacks, Rule};
    pub use super::traits::{Composable, Link, ProviderProps};
}
