//! Checks that the manual in `docs/` agrees with the library's source, and with itself.
#![cfg(not(target_arch = "wasm32"))]

mod files;
mod props;
mod tutorial;
