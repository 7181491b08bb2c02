#![doc = include_str!("guide.md")]

mod component;
pub(crate) mod generated;
mod list;
mod provider;

pub use component::{ContextComposer, ContextComposerProps};
pub use list::Providers;
