#![doc = include_str!("guide.md")]

mod component;
mod hooks;
mod loop_guard;
mod paint_blocker;

pub use component::{Publish, PublishProps};
pub use hooks::{use_all_published, use_published};
