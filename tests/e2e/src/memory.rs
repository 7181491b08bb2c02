//! Chromium's own view of what a page keeps alive.

use serde_json::json;

use crate::Browser;

impl Browser {
    /// Lets the page finish painting, and frees all that it no longer holds.
    #[track_caller]
    pub fn collect_garbage(&self) {
        // What one collection finalises, the next one frees.
        for _ in 0..3 {
            self.eval("new Promise(requestAnimationFrame)");
            self.devtools("HeapProfiler.collectGarbage", json!({}));
        }
    }

    /// The DOM nodes that are left after collecting garbage, in the document or not.
    #[track_caller]
    pub fn nodes_alive(&self) -> u64 {
        assert!(!self.session().is_shared, "count nodes in Browser::start_for_measuring()");
        self.collect_garbage();
        self.devtools("Memory.getDOMCounters", json!({}))["nodes"].as_u64().expect("a count")
    }
}
