use std::time::Duration;

use serde_json::{json, Value};

use crate::wait::{poll, PATIENCE};
use crate::Browser;

impl Browser {
    /// The value of a JavaScript expression, which may use `await`. A promise is awaited.
    #[track_caller]
    pub fn eval(&self, expression: &str) -> Value {
        self.execute(&format!("return (\n{expression}\n);"), &[])
    }

    /// Runs the body of an async JavaScript function, which finds `arguments` under that name, and
    /// gives what it returns.
    #[track_caller]
    pub fn execute(&self, body: &str, arguments: &[Value]) -> Value {
        let script = format!("return (async function () {{\n{body}\n}}).apply(null, arguments);");
        let excerpt: String = body.chars().take(400).collect();
        self.run(
            format_args!("run `{excerpt}`"),
            self.client().execute(&script, arguments.to_vec()),
        )
    }

    /// Waits until a JavaScript expression is truthy. One that throws counts as not yet.
    #[track_caller]
    pub fn wait_until(&self, condition: &str) {
        self.wait_until_within(PATIENCE, condition);
    }

    #[track_caller]
    pub fn wait_until_within(&self, timeout: Duration, condition: &str) {
        let last = self.last_value(timeout, condition);
        assert!(
            last == true,
            "`{condition}` still gave {last} after {timeout:?}. The focus is on {}. Console: {:#?}",
            self.eval("document.activeElement?.cloneNode().outerHTML"),
            self.take_console()
        );
    }

    /// [`Self::wait_until`] for a caller that has a better message.
    #[track_caller]
    pub fn comes_to_hold(&self, condition: &str) -> bool {
        self.last_value(PATIENCE, condition) == true
    }

    #[track_caller]
    fn last_value(&self, timeout: Duration, condition: &str) -> Value {
        let body = format!(
            "try {{ return Boolean(await (\n{condition}\n)); }} catch (e) {{ return String(e); }}"
        );
        let mut last = Value::Null;
        poll(timeout, || {
            last = self.execute(&body, &[]);
            last == true
        });
        last
    }

    /// Waits until some element matches a CSS selector.
    #[track_caller]
    pub fn wait_for(&self, selector: &str) {
        self.wait_until(&format!("document.querySelector({})", json!(selector)));
    }

    /// The trimmed text of each element that matches a CSS selector now.
    #[track_caller]
    pub fn texts(&self, selector: &str) -> Vec<String> {
        let body = "return [...document.querySelectorAll(arguments[0])]
            .map(element => element.textContent.trim());";
        serde_json::from_value(self.execute(body, &[json!(selector)])).expect("a list of strings")
    }

    /// The trimmed text of the first element that matches a CSS selector, once there is one.
    #[track_caller]
    pub fn text(&self, selector: &str) -> String {
        self.wait_for(selector);
        self.texts(selector).swap_remove(0)
    }
}
