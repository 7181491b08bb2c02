//! Shows items as the buttons of a toolbar, and those that are left over in its "More" menu.
//!
//! Every item stays mounted in the toolbar, with its state and its dialog. One that is left over is
//! hidden there, and has a second element in the menu while that is open.

mod bar;
mod button;
mod fit;
mod layout;
mod measure;
mod overflow;
mod tab_stop;
mod view;

pub use bar::Bar;
#[cfg(feature = "table")]
pub(crate) use view::{Toolbar, ToolbarView};
