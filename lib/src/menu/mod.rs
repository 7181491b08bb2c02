#![doc = include_str!("guide.md")]
#![doc = include_str!("actions.md")]

// What an action is.
pub(crate) mod action;
mod parts;

// The places that show actions.
pub(crate) mod bar;
mod dialog;
pub(crate) mod popup;

// What opens a popup.
pub(crate) mod area;
pub(crate) mod root;
pub(crate) mod trigger;

// What they share.
pub(crate) mod focus_rescue;
pub(crate) mod input;
mod look;
mod spoken;
pub(crate) mod words;

pub use action::{use_close, Action, Confirm, Event, Place};
pub use area::{Area, AreaProps};
pub use bar::Bar;
#[cfg(feature = "styled")]
pub use look::STYLE_SHEET;
pub use parts::*;
pub use popup::{Align, Side};
pub use root::Composed::{Defaults, Provider, Root, Scoped};
pub use root::RootProps;
pub use words::Words;
