//! The inspector, on the pages of `tests/fixture/src/bin/inspector`.

mod panel;
mod questions;
mod usage;
