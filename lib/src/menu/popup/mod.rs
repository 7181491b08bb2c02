//! An open menu or submenu.

mod component;
mod dismissal;
mod geometry;
mod hover;
mod keyboard;
mod keys;
mod level;
mod placement;
mod typeahead;

pub(crate) use component::{Popup, Reporting, EMPTY_LABEL};
pub use geometry::Align;
pub(crate) use level::{Entry, Level, Link, Opening};
