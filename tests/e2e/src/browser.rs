use std::fmt::Display;
use std::fs;
use std::future::Future;
use std::path::Path;

use fantoccini::{Client, ClientBuilder};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{json, Value};
use tempfile::TempDir;
use tokio::runtime::{self, Runtime};

use crate::command::SessionPost;
use crate::driver::Driver;
use crate::Engine;

/// The benchmarks run for minutes inside one script.
const SCRIPT_TIMEOUT_MS: u32 = 600_000;

/// A headless browser with a fresh profile, closed on drop.
pub struct Browser {
    pub(crate) client: Client,
    pub(crate) driver: Driver,
    engine: Engine,
    runtime: Runtime,
    _profile: TempDir,
}

impl Browser {
    /// Starts the browser that `BROWSER` names, with a viewport of 1280 by 800.
    #[track_caller]
    pub fn start() -> Self {
        Self::start_engine(Engine::from_env())
    }

    /// Starts this browser whatever `BROWSER` says, for tests that only it can run.
    #[track_caller]
    pub fn start_engine(engine: Engine) -> Self {
        let runtime = runtime::Builder::new_current_thread().enable_all().build();
        let runtime = runtime.expect("a tokio runtime");
        let profile = TempDir::new().expect("a temporary folder");
        let driver = Driver::start(engine);

        let mut capabilities = engine.capabilities(profile.path());
        capabilities["timeouts"] = json!({ "script": SCRIPT_TIMEOUT_MS });
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(capabilities.as_object().expect("an object").clone());
        let client = match runtime.block_on(builder.connect(&driver.url())) {
            Ok(client) => client,
            Err(error) => {
                panic!("{engine:?} did not start: {error:?}\n{:#?}", driver.take_output())
            }
        };

        let browser = Self { client, driver, engine, runtime, _profile: profile };
        browser.set_viewport(1280, 800);
        browser
    }

    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// Opens `url` and waits for its `load` event.
    #[track_caller]
    pub fn goto(&self, url: &str) {
        self.run(format_args!("open {url}"), self.client.goto(url));
        self.collect_console();
    }

    #[track_caller]
    pub fn back(&self) {
        self.run("go back", self.client.back());
    }

    #[track_caller]
    pub fn reload(&self) {
        self.run("reload", self.client.refresh());
        self.collect_console();
    }

    /// How many tabs and windows are open.
    #[track_caller]
    pub fn tab_count(&self) -> usize {
        self.run("list its tabs", self.client.windows()).len()
    }

    /// Sends a Chromium DevTools command, such as `Memory.getDOMCounters`, and gives its result.
    #[track_caller]
    pub fn devtools(&self, command: &str, parameters: Value) -> Value {
        assert_eq!(self.engine, Engine::Chromium, "{command} needs Chromium");
        self.post("goog/cdp/execute", json!({ "cmd": command, "params": parameters }))
    }

    /// Writes what is in the viewport to a PNG file, creating its folder.
    #[track_caller]
    pub fn screenshot(&self, path: impl AsRef<Path>) {
        let path = path.as_ref();
        let png = self.run("take a screenshot", self.client.screenshot());
        let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
        if let Err(error) = folder.and_then(|()| fs::write(path, png)) {
            panic!("cannot write {}: {error}", path.display());
        }
    }

    #[track_caller]
    pub(crate) fn post(&self, path: &'static str, body: Value) -> Value {
        let what = format!("POST {path} {body}");
        self.run(what, self.client.issue_cmd(SessionPost { path, body }))
    }

    #[track_caller]
    pub(crate) fn run<T, E: Display>(
        &self,
        what: impl Display,
        command: impl Future<Output = Result<T, E>>,
    ) -> T {
        match self.runtime.block_on(command) {
            Ok(value) => value,
            Err(error) => panic!("{:?} could not {what}: {error}", self.engine),
        }
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Killing the driver alone would leave the browser running. A test that is already
        // panicking must not panic again if this fails.
        let _ = self.runtime.block_on(self.client.clone().close());
    }
}
