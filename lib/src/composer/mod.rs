#![doc = include_str!("guide.md")]

mod component;
pub(crate) mod entry;
mod list;

pub use component::{ContextComposer, ContextComposerProps};
pub use list::Providers;
