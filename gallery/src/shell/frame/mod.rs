//! What surrounds every page: the top bar, the sidebar and the shortcuts.

mod help;
mod layout;
mod search;
mod shortcuts;
mod sidebar;
mod theme;

pub use layout::Frame;
