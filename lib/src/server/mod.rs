#![doc = include_str!("guide.md")]

mod forms;
mod head;
mod local_renderer;
mod page;
mod random;
mod regions;
mod renderer;
mod routing;
mod stitch;
mod tags;

pub use local_renderer::LocalServerRenderer;
pub use page::RenderedPage;
pub use renderer::ServerRenderer;
