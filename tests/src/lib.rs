//! What the browser and server tests share.

mod app;
mod console;
mod counter;
mod log;

pub use app::{settle, App};
pub use console::Console;
pub use counter::Counter;
pub use log::{Log, Probe};
