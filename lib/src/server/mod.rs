#![doc = include_str!("guide.md")]

mod forms;
mod local_renderer;
mod random;
mod regions;
mod renderer;
mod routing;
mod stitch;
mod tags;

pub use local_renderer::LocalServerRenderer;
pub use renderer::ServerRenderer;
