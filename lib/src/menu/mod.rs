#![doc = include_str!("guide.md")]

mod action;
mod event;
mod parts;
pub(crate) mod popup;
mod root;
#[cfg(feature = "styled")]
mod style;
pub(crate) mod trigger;

pub use action::Action;
pub use event::Event;
pub use parts::*;
pub use popup::Align;
pub use root::Composed::{Defaults, Provider, Root, Scoped};
pub use root::RootProps;
