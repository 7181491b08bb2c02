//! `examples/admin`, with its scripts on, off and late.

mod admin;
mod before_the_wasm;
mod live;
mod lost_responses;
mod origins;
mod proxy;
mod server;
mod settings;
mod tasks;
mod titles;
