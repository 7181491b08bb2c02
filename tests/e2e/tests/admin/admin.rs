use std::ops::Deref;

use e2e::{json, Browser, Engine, Key};

use crate::server::Server;

pub const SAVE: &str = "header [type=submit]";
pub const CONFIRM: &str = ":modal :is(.btn-danger, .btn-primary)";
pub const PAGE_ALERT: &str = "main > [role=alert]";

/// The example's server with fresh projects, and a browser.
pub struct Admin {
    browser: Browser,
    server: Server,
    pub base: String,
}

impl Admin {
    /// Its pages stay as the server sent them, until [`Self::hydrate`].
    pub fn slow(engine: Engine) -> Self {
        let server = Server::start(&[]);
        Self { browser: Browser::start_engine(engine), base: server.base.clone(), server }
    }

    pub fn live(path: &str) -> Self {
        let admin = Self::slow(Engine::from_env());
        admin.server.serve_boot_script_as("boot.js");
        admin.open(path);
        admin.wait_until_hydrated();
        admin
    }

    pub fn open(&self, path: &str) {
        self.goto(&format!("{}{path}", self.base));
    }

    /// Lets the wasm arrive.
    pub fn hydrate(&self) {
        self.server.serve_boot_script_as("late.js");
        let script = "Object.assign(document.createElement('script'), { type: 'module', src: '/assets/late.js' })";
        self.eval(&format!("document.head.append({script})"));
        self.wait_until_hydrated();
    }

    pub fn wait_until_hydrated(&self) {
        self.wait_until(
            "document.querySelector('ol > li') && !document.querySelector('[data-yc-copy]')",
        );
    }

    pub fn append_to(&self, field: &str, text: &str) {
        self.click(&format!("[name={field}]"));
        self.press(&[Key::End]);
        self.type_text(text);
    }

    #[track_caller]
    pub fn expect_names(&self, names: &[&str]) {
        let cells = "[...document.querySelectorAll('td:first-child')].map(it => it.textContent)";
        self.wait_until(&format!("JSON.stringify({cells}) === JSON.stringify({})", json!(names)));
    }

    #[track_caller]
    pub fn wait_for_text(&self, selector: &str, text: &str) {
        let (selector, text) = (json!(selector), json!(text));
        self.wait_until(&format!(
            "document.querySelector({selector}).textContent.includes({text})"
        ));
    }

    /// Opens the question of the Delete in a row, counted from 1.
    pub fn choose_delete(&self, row: usize) {
        self.click(&format!("tbody tr:nth-child({row}) .yc-menu-more"));
        self.click("[role=menuitem]");
        self.wait_for(":modal");
    }

    pub fn server(&self) -> &Server {
        &self.server
    }

    pub fn stop_server(&mut self) {
        self.server.stop();
    }
}

impl Deref for Admin {
    type Target = Browser;

    fn deref(&self) -> &Browser {
        &self.browser
    }
}
