#![doc = include_str!("guide.md")]

mod components;
mod details;
mod list;
mod outline;
mod panel;
mod picker;
mod shadow;

pub use components::{Inspector, InspectorPanel, InspectorPanelProps};

pub use crate::trace::InspectorScope;
