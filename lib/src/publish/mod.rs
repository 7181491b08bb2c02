#![doc = include_str!("guide.md")]

mod component;
mod hooks;
#[cfg(feature = "inspector")]
mod inspect;
mod loop_guard;
mod paint_blocker;
mod published;

pub use component::{Publish, PublishProps};
pub use hooks::{use_all_published, use_published};
