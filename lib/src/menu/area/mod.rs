//! Opens a menu by a right click, a long press or the Menu key.

mod component;
mod gestures;
mod long_press;

pub use component::{Area, AreaProps};
#[cfg(feature = "table")]
pub(crate) use gestures::listen_for_areas;
