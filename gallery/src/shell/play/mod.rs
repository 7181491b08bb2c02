//! Runs a story's steps in every version, and compares what each then shows.

mod actor;
mod outcome;
mod report;
mod runner;

pub use report::report;
pub use runner::{play, Progress};
