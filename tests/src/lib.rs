//! What the browser and server tests share.

mod app;
mod console;
mod counter;
mod gate;
mod log;

pub use app::{next_frame, settle, App};
pub use console::Console;
pub use counter::Counter;
pub use gate::Gate;
pub use log::{Log, Probe};
