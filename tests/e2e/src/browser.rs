use std::fmt::Display;
use std::future::Future;
use std::path::Path;
use std::{fs, thread};

use fantoccini::Client;
use serde_json::{json, Value};

use crate::command::SessionPost;
use crate::session::Session;
use crate::Engine;

/// A new tab in a headless browser that no other test is using, closed on drop.
pub struct Browser {
    /// `None` only while it is dropped.
    session: Option<Session>,
}

impl Browser {
    /// Opens a tab in the browser that `BROWSER` names, with a viewport of 1280 by 800.
    #[track_caller]
    pub fn start() -> Self {
        Self::start_engine(Engine::from_env())
    }

    /// Opens a tab in this browser whatever `BROWSER` says, for tests that only it can run.
    #[track_caller]
    pub fn start_engine(engine: Engine) -> Self {
        Self::new(Session::take(engine))
    }

    /// Starts a Chromium that has run nothing else, so that its counters are this page's alone.
    #[track_caller]
    pub fn start_for_measuring() -> Self {
        Self::new(Session::start(Engine::Chromium, false))
    }

    #[track_caller]
    fn new(session: Session) -> Self {
        let browser = Self { session: Some(session) };
        // These are the last test's messages.
        browser.take_console();
        if browser.engine() == Engine::Chromium {
            // Its driver leaves a new tab without the focus until the first input.
            browser.devtools("Page.bringToFront", json!({}));
        }
        browser.set_viewport(1280, 800);
        browser
    }

    pub fn engine(&self) -> Engine {
        self.session().engine
    }

    pub(crate) fn session(&self) -> &Session {
        self.session.as_ref().expect("it is not being dropped")
    }

    pub(crate) fn client(&self) -> &Client {
        &self.session().client
    }

    /// Opens `url`, and waits for its `load` event and for the focus. A new tab may get the focus
    /// late, and `focus()` sends no events before that.
    #[track_caller]
    pub fn goto(&self, url: &str) {
        self.run(format_args!("open {url}"), self.client().goto(url));
        self.wait_until("document.hasFocus()");
        self.collect_console();
    }

    #[track_caller]
    pub fn back(&self) {
        self.run("go back", self.client().back());
    }

    #[track_caller]
    pub fn reload(&self) {
        self.run("reload", self.client().refresh());
        self.collect_console();
    }

    /// How many tabs and windows are open.
    #[track_caller]
    pub fn tab_count(&self) -> usize {
        self.run("list its tabs", self.client().windows()).len()
    }

    /// Sends a Chromium DevTools command, such as `Memory.getDOMCounters`, and gives its result.
    #[track_caller]
    pub fn devtools(&self, command: &str, parameters: Value) -> Value {
        assert_eq!(self.engine(), Engine::Chromium, "{command} needs Chromium");
        self.post("goog/cdp/execute", json!({ "cmd": command, "params": parameters }))
    }

    /// Writes what is in the viewport to a PNG file, creating its folder.
    #[track_caller]
    pub fn screenshot(&self, path: impl AsRef<Path>) {
        let path = path.as_ref();
        let png = self.run("take a screenshot", self.client().screenshot());
        let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
        if let Err(error) = folder.and_then(|()| fs::write(path, png)) {
            panic!("cannot write {}: {error}", path.display());
        }
    }

    #[track_caller]
    pub(crate) fn post(&self, path: &'static str, body: Value) -> Value {
        let what = format!("POST {path} {body}");
        self.run(what, self.client().issue_cmd(SessionPost { path, body }))
    }

    #[track_caller]
    pub(crate) fn run<T, E: Display>(
        &self,
        what: impl Display,
        command: impl Future<Output = Result<T, E>>,
    ) -> T {
        match self.session().runtime.block_on(command) {
            Ok(value) => value,
            Err(error) => panic!("{:?} could not {what}: {error}", self.engine()),
        }
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // A test that has failed may have left its browser hanging, so that one is stopped.
        if let Some(session) = self
            .session
            .take()
            .filter(|it| it.is_shared && !it.is_spoiled.get() && !thread::panicking())
        {
            session.release();
        }
    }
}
