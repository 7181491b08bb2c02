use std::hash::{BuildHasher, RandomState};

/// A number that differs on each call, and that no visitor can predict.
pub(super) fn random() -> u64 {
    // The standard library has no source of randomness on this target.
    let is_javascript = cfg!(all(target_arch = "wasm32", target_os = "unknown"));
    RandomState::new().hash_one(is_javascript.then(|| js_sys::Math::random().to_bits()))
}
