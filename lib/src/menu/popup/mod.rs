//! Shows actions as an open menu or submenu.

mod component;
mod dismissal;
mod geometry;
mod hover;
mod item;
mod keyboard;
mod keys;
mod level;
mod placement;
mod typeahead;
mod window_frame;

pub(crate) use component::{Owner, Popup};
pub use geometry::{Align, Side};
pub(crate) use keys::Step;
pub(crate) use placement::is_right_to_left;
