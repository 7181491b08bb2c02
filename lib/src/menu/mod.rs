#![doc = include_str!("guide.md")]

// A menu: whether it is open, and the button and popup that show that.
pub(crate) mod handle;
pub(crate) mod popup;
mod providers;
mod root;
mod state;
pub(crate) mod trigger;

// The items: what a click does, their markup, and the components that apps write.
pub(crate) mod context;
mod item;
mod parts;

// What is built on those.
pub(crate) mod area;
mod confirm;
mod dialog;
pub(crate) mod pending;
mod task;
pub(crate) mod toolbar;

// What they share.
mod accessible_name;
mod button;
mod contain;
pub(crate) mod focus;
pub(crate) mod gesture;
mod refocus;
mod styles;
pub(crate) mod words;

pub use area::{Area, AreaProps};
pub use button::{Button, ButtonRenderer, Purpose};
pub use confirm::Confirm;
pub use context::use_close;
pub use handle::Event;
pub use item::Place;
pub use parts::*;
pub use pending::{use_pending_actions, PendingAction, PendingActions, Shows};
pub use popup::{Align, Side};
pub use providers::{Defaults, Provider, Scoped};
pub use root::{Root, RootProps};
#[cfg(feature = "styled")]
pub use styles::STYLE_SHEET;
pub use task::Task;
pub use toolbar::Bar;
pub use words::Words;
