//! Composition providers, in a browser and from another crate.
#![cfg(target_arch = "wasm32")]

mod badge;
mod callback_refs;
mod chains;
mod components;
mod hydration;
mod mount_when;
mod random_chains;
mod reach;
mod rendering;
mod rules;
mod rules_by_type;
mod slow_renders;
mod stable;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
