use serde_json::json;

use crate::wait::{poll, PATIENCE};
use crate::{Browser, Engine};

const COLLECT: &str = "
    if (window.consoleMessages) return;
    window.consoleMessages = [];
    const note = (...parts) => consoleMessages.push(parts.join(' '));
    for (const level of ['log', 'warn', 'error']) console[level] = note;
    addEventListener('error', (event) => note(event.message));
    addEventListener('unhandledrejection', (event) => note(event.reason));
    addEventListener('securitypolicyviolation', (event) => note('refused:', event.violatedDirective));";

impl Browser {
    /// The page's console messages and uncaught errors since the last call.
    #[track_caller]
    pub fn take_console(&self) -> Vec<String> {
        match self.engine() {
            Engine::Chromium => self.take_chromium_log(),
            Engine::Firefox => self.take_printed(),
            Engine::WebKit => self.take_collected(),
        }
    }

    #[track_caller]
    pub fn assert_clean_console(&self) {
        let messages = self.take_console();
        assert!(messages.is_empty(), "the console is not clean: {messages:#?}");
    }

    #[track_caller]
    fn take_chromium_log(&self) -> Vec<String> {
        let log = self.post("se/log", json!({ "type": "browser" }));
        let entries = log.as_array().expect("a list of entries").iter();
        entries.map(|entry| entry["message"].as_str().expect("a message").to_owned()).collect()
    }

    /// WebKit shows its console to nobody while it is driven. So a script collects it, from each
    /// page's `load` event on.
    #[track_caller]
    pub(crate) fn collect_console(&self) {
        if self.engine() == Engine::WebKit {
            self.execute(COLLECT, &[]);
        }
    }

    #[track_caller]
    fn take_collected(&self) -> Vec<String> {
        self.collect_console();
        serde_json::from_value(self.eval("consoleMessages.splice(0)")).expect("a list of strings")
    }

    /// Firefox has no log endpoint and prints the console instead. A marker sent after the
    /// page's messages shows when they have all arrived.
    #[track_caller]
    fn take_printed(&self) -> Vec<String> {
        const MARKER: &str = "end-of-console-messages";
        self.eval(&format!("console.log('{MARKER}')"));
        let mut lines = Vec::new();
        let arrived = poll(PATIENCE, || {
            lines.extend(self.session().driver.take_output());
            lines.iter().any(|line| line.contains(MARKER))
        });
        assert!(arrived, "the browser does not print its console: {lines:#?}");
        lines.retain(|line| is_from_page(line) && !line.contains(MARKER));
        lines
    }
}

/// In Firefox a page's text is printed in quotes. Its own messages start with a bare module name.
fn is_from_page(line: &str) -> bool {
    let is_module = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "._- ".contains(c));
    match line.strip_prefix("console.").and_then(|rest| rest.split_once(": ")) {
        Some((_, message)) => !message.split_once(':').is_some_and(|(name, _)| is_module(name)),
        None => line.starts_with("JavaScript error: http"),
    }
}
