//! `examples/admin`, with its scripts on, off and late.

mod admin;
mod before_the_wasm;
mod live;
