//! Tells the developer about a mistake that the compiler cannot catch.

/// Writes one error: to the browser's console, or to standard error on a server.
pub(crate) fn report(message: &str) {
    let message = format!("yew-composition: {message}");
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        web_sys::console::error_1(&message.into());
    } else {
        eprintln!("{message}");
    }
}
