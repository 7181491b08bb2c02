//! What a story is made of, and what its components can ask of the gallery.

mod control;
mod pattern;
mod probe;
mod recorder;
mod render_tree;
mod step;
mod story;
mod viewport;

pub use control::{use_control, Control, ControlKind, ControlSpec, ControlValues};
pub use gallery_macros::component;
pub use pattern::Pattern;
pub use probe::{use_log, use_probe, Probe};
pub use recorder::Recorder;
pub use render_tree::{Branch, RenderTree, Traced};
pub use step::{Action, Step};
pub(crate) use story::version;
pub use story::{lines_of_code, Addition, Story, Version};
pub use viewport::{use_viewport_width, Viewport};
