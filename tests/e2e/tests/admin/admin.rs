use std::io::{BufRead, BufReader};
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{env, fs};

use e2e::{in_workspace, json, Browser, Engine, Key};
use tempfile::TempDir;

pub const SAVE: &str = "header [type=submit]";

/// The example's server with fresh projects, and a browser.
pub struct Admin {
    browser: Browser,
    server: Child,
    pub base: String,
    assets: TempDir,
}

impl Admin {
    /// Its pages stay as the server sent them, until [`Self::come_to_life`].
    pub fn slow(engine: Engine) -> Self {
        let assets = TempDir::new().unwrap();
        for file in ["app.js", "app_bg.wasm", "style.css"] {
            fs::copy(built(file), assets.path().join(file))
                .expect("scripts/test builds the example");
        }
        fs::write(assets.path().join("boot.js"), "").unwrap();
        let target = env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into());
        let mut command = Command::new(in_workspace(Path::new(&target).join("debug/admin")));
        command.env("PORT", "0").env("ASSETS", assets.path()).stdout(Stdio::piped());
        let mut server = command.spawn().expect("scripts/test builds the example");
        let base = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { browser: Browser::start_engine(engine), server, base, assets }
    }

    pub fn live(path: &str) -> Self {
        let admin = Self::slow(Engine::from_env());
        fs::copy(built("boot.js"), admin.assets.path().join("boot.js")).unwrap();
        admin.open(path);
        admin.wait_until_live();
        admin
    }

    pub fn open(&self, path: &str) {
        self.goto(&format!("{}{path}", self.base));
    }

    /// Lets the wasm arrive.
    pub fn come_to_life(&self) {
        fs::copy(built("boot.js"), self.assets.path().join("late.js")).unwrap();
        let script = "Object.assign(document.createElement('script'), { type: 'module', src: '/assets/late.js' })";
        self.eval(&format!("document.head.append({script})"));
        self.wait_until_live();
    }

    pub fn wait_until_live(&self) {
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

    pub fn stop_server(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

fn built(file: &str) -> PathBuf {
    in_workspace("target/admin").join(file)
}

impl Deref for Admin {
    type Target = Browser;

    fn deref(&self) -> &Browser {
        &self.browser
    }
}

impl Drop for Admin {
    fn drop(&mut self) {
        self.stop_server();
    }
}
