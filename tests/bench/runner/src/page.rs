//! The benchmark's page in Chromium, and the browser's own counters.

use std::path::Path;

use e2e::{json, Browser, Site, Value};

pub struct Page {
    browser: Browser,
    site: Site,
}

impl Page {
    pub fn open(folder: &Path) -> Self {
        Self { browser: Browser::start_for_measuring(), site: Site::serve(folder) }
    }

    pub fn browser_version(&self) -> Value {
        self.browser.devtools("Browser.getVersion", json!({}))["product"].take()
    }

    /// A new document, with a new wasm memory.
    pub fn reload(&self) {
        self.load("index.html");
    }

    pub fn load(&self, path: &str) {
        self.browser.goto(&self.site.url(path));
        self.browser.wait_until("window.bench");
        self.browser.devtools("Performance.enable", json!({}));
    }

    /// Calls a function of the page's `work.rs`.
    pub fn call(&self, function: &str, arguments: Value) -> Value {
        let arguments = arguments.as_array().expect("a list of arguments");
        self.browser.execute(&format!("return bench.{function}(...arguments)"), arguments)
    }

    /// Runs the body of an async JavaScript function.
    pub fn run(&self, script: &str) -> Value {
        self.browser.execute(script, &[])
    }

    /// Waits for three frames: a change, what observers make of it, and the paint of that.
    pub fn paint(&self) {
        self.run("for (const _ of Array(3)) await new Promise(requestAnimationFrame)");
    }

    pub fn count_shown(&self, selector: &str) -> u32 {
        let count = self.run(&format!(
            "return [...document.querySelectorAll('{selector}')]
                .filter(it => it.checkVisibility({{ visibilityProperty: true }})).length"
        ));
        number(&count) as u32
    }

    pub fn number(&self, function: &str, arguments: Value) -> f64 {
        number(&self.call(function, arguments))
    }

    pub fn text(&self) -> Value {
        self.browser.assert_clean_console();
        self.browser.eval("document.querySelector('#app').innerText")
    }

    /// Lets the browser finish painting and collect its garbage.
    pub fn rest(&self) {
        self.browser.collect_garbage();
    }

    /// Bytes of wasm memory, of live JavaScript objects, and of the browser's DOM and layout heap.
    pub fn memory(&self) -> f64 {
        self.rest();
        let heap = self.browser.devtools("Runtime.getHeapUsage", json!({}));
        let wasm = self.browser.eval("memory.buffer.byteLength");
        [&wasm, &heap["usedSize"], &heap["embedderHeapUsedSize"]].map(number).iter().sum()
    }

    pub fn counters(&self) -> Counters {
        let reply = self.browser.devtools("Performance.getMetrics", json!({}));
        let metrics = reply["metrics"].as_array().expect("a list of metrics");
        let metric = |name: &str| {
            number(&metrics.iter().find(|metric| metric["name"] == name).expect(name)["value"])
        };
        Counters {
            busy_time: 1000.0 * metric("TaskDuration"),
            layout_time: 1000.0 * (metric("LayoutDuration") + metric("RecalcStyleDuration")),
            layouts: metric("LayoutCount"),
        }
    }
}

/// What the page has done so far. Times are in milliseconds.
pub struct Counters {
    /// All the work of the main thread.
    pub busy_time: f64,
    /// Style and layout.
    pub layout_time: f64,
    pub layouts: f64,
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}
