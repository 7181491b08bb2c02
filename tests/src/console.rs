use js_sys::{global, Reflect};
use wasm_bindgen::prelude::*;

use crate::Log;

/// Collects what is written to `console.error`, until it is dropped.
pub struct Console {
    pub errors: Log,
    original: JsValue,
    _collector: Closure<dyn Fn(JsValue)>,
}

impl Console {
    pub fn capture() -> Self {
        let errors = Log::default();
        let sink = errors.clone();
        let collector = Closure::<dyn Fn(JsValue)>::new(move |message: JsValue| {
            let text = message.as_string().unwrap_or_else(|| format!("{message:?}"));
            // The test will not live to show it.
            if text.starts_with("panicked") {
                web_sys::console::log_1(&message);
            }
            sink.push(text);
        });
        let original = replace_console_error(collector.as_ref());
        Self { errors, original, _collector: collector }
    }

    /// Asserts that exactly one message came, and that it has all of `parts`.
    #[track_caller]
    pub fn assert_one_error(&self, parts: &[&str]) {
        let errors = self.errors.take();
        assert_eq!(errors.len(), 1, "{errors:?}");
        for part in parts {
            assert!(errors[0].contains(part), "{part:?} is not in {:?}", errors[0]);
        }
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        replace_console_error(&self.original);
    }
}

fn replace_console_error(function: &JsValue) -> JsValue {
    let console = Reflect::get(&global(), &"console".into()).unwrap();
    let previous = Reflect::get(&console, &"error".into()).unwrap();
    Reflect::set(&console, &"error".into(), function).unwrap();
    previous
}
