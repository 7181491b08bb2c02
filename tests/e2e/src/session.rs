use std::cell::Cell;
use std::sync::Mutex;

use fantoccini::error::CmdError;
use fantoccini::{Client, ClientBuilder};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::json;
use tempfile::TempDir;
use tokio::runtime::{self, Runtime};

use crate::driver::Driver;
use crate::Engine;

/// The benchmarks run for minutes inside one script.
const SCRIPT_TIMEOUT_MS: u32 = 600_000;

/// The sessions that no test is using. There are never more than tests that run at once.
static IDLE: Mutex<Vec<Session>> = Mutex::new(Vec::new());

/// A running browser. Starting one takes longer than most tests, so tests take turns with it.
pub(crate) struct Session {
    pub engine: Engine,
    /// Whether other tests use it before and after this one.
    pub is_shared: bool,
    /// Set once a test has left the browser in a state that a new tab does not clear.
    pub is_spoiled: Cell<bool>,
    pub client: Client,
    pub runtime: Runtime,
    pub driver: Driver,
}

impl Session {
    /// An idle session, or else a new one. It has one blank tab.
    #[track_caller]
    pub fn take(engine: Engine) -> Self {
        let mut idle = IDLE.lock().expect("nothing panics with this lock");
        if let Some(index) = idle.iter().position(|session| session.engine == engine) {
            return idle.remove(index);
        }
        drop(idle);
        Self::start(engine, true)
    }

    /// Leaves the browser to the next test, without anything that this one has done to it.
    #[track_caller]
    pub fn release(self) {
        if let Err(error) = self.runtime.block_on(self.replace_tabs()) {
            panic!("{:?} could not close the test's tabs: {error}", self.engine);
        }
        IDLE.lock().expect("nothing panics with this lock").push(self);
    }

    #[track_caller]
    pub fn start(engine: Engine, is_shared: bool) -> Self {
        let runtime = runtime::Builder::new_current_thread().enable_all().build();
        let runtime = runtime.expect("a tokio runtime");
        let folder = TempDir::new().expect("a temporary folder").keep();
        let mut capabilities = engine.capabilities(&folder.join("profile"), is_shared);
        let driver = Driver::start(engine, folder);

        capabilities["timeouts"] = json!({ "script": SCRIPT_TIMEOUT_MS });
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(capabilities.as_object().expect("an object").clone());
        match runtime.block_on(builder.connect(&driver.url())) {
            Ok(client) => {
                Self { engine, is_shared, is_spoiled: Cell::new(false), client, runtime, driver }
            }
            Err(error) => {
                panic!("{engine:?} did not start: {error:?}\n{:#?}", driver.take_output())
            }
        }
    }

    /// The history, the pointer's place and what DevTools emulates all go with a tab.
    async fn replace_tabs(&self) -> Result<(), CmdError> {
        self.client.release_actions().await?;
        let old_tabs = self.client.windows().await?;
        let new_tab = self.client.new_window(true).await?.handle;
        for tab in old_tabs {
            self.client.switch_to_window(tab).await?;
            self.client.close_window().await?;
        }
        self.client.switch_to_window(new_tab).await
    }
}
