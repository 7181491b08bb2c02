//! Tells the developer about a mistake that the compiler cannot catch.

/// Writes `parts` as one error: to the browser's console, or to standard error on a server.
pub(crate) fn report(parts: &[&str]) {
    let mut message = String::from("yew-composition: ");
    message.extend(parts.iter().copied());
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        web_sys::console::error_1(&message.into());
    } else {
        eprintln!("{message}");
    }
}
