//! What the browser and server tests share.

mod app;
mod console;
mod counter;
mod gate;
pub mod head;
mod log;
mod slow;
mod states;

pub use app::{next_frame, settle, App};
pub use console::Console;
pub use counter::Counter;
pub use gate::Gate;
pub use log::{Log, Probe};
pub use slow::Slow;
pub use states::States;
