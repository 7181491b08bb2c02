use js_sys::{Reflect, Symbol};

/// An `id` that the library has given to no other element of the page, such as `yc-menu-3`.
///
/// The counter is kept on the window, because each wasm module on a page has statics of its own.
pub(crate) fn unique_id(kind: &str) -> String {
    let (window, key) = (js_sys::global(), Symbol::for_("yew-composition.ids"));
    let serial = Reflect::get(&window, &key).ok().and_then(|it| it.as_f64()).unwrap_or(0.0) as u32;
    let _ = Reflect::set(&window, &key, &serial.wrapping_add(1).into());
    format!("yc-{kind}-{serial}")
}
