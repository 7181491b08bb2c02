use std::path::Path;
use std::process::Command;
use std::{env, fs};

use serde_json::{json, Value};

/// Which browser a test runs in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    Chromium,
    Firefox,
    /// WebKitGTK, which shares its engine with Safari.
    WebKit,
}

impl Engine {
    /// The one that `BROWSER` names, or Chromium without it.
    #[track_caller]
    pub fn from_env() -> Self {
        match env::var("BROWSER").unwrap_or_default().as_str() {
            "" | "chromium" => Self::Chromium,
            "firefox" => Self::Firefox,
            "webkit" => Self::WebKit,
            other => {
                panic!("BROWSER is '{other}'. Set it to chromium, firefox or webkit, or unset it")
            }
        }
    }

    pub(crate) fn driver_command(self, port: u16) -> Command {
        let (variable, default) = match self {
            Self::Chromium => ("CHROMEDRIVER", "chromedriver"),
            Self::Firefox => ("GECKODRIVER", "geckodriver"),
            Self::WebKit => ("WEBKITDRIVER", "WebKitWebDriver"),
        };
        let mut command = Command::new(env::var_os(variable).unwrap_or_else(|| default.into()));
        command.arg(format!("--port={port}"));
        if self == Self::Firefox {
            // Firefox's own control port is fixed otherwise, and tests run side by side.
            command.arg("--websocket-port=0");
        }
        if self == Self::WebKit {
            // There is no GPU, and no desktop with an accessibility bus.
            command.env("WEBKIT_DISABLE_COMPOSITING_MODE", "1").env("NO_AT_BRIDGE", "1");
            // With its wasm interpreters, JavaScriptCore 2.50 crashes on the fixture now and then.
            command.env("JSC_useWasmIPInt", "0").env("JSC_useWasmLLInt", "0");
        }
        command
    }

    /// `profile` is the path for a new folder, which outlives the browser.
    pub(crate) fn capabilities(self, profile: &Path, is_shared: bool) -> Value {
        match self {
            Self::Chromium => json!({
                "goog:chromeOptions": { "args": chromium_flags(profile, is_shared) },
                "goog:loggingPrefs": { "browser": "ALL" },
            }),
            Self::Firefox => json!({
                "moz:firefoxOptions": {
                    "args": ["-headless", "-profile", allow_narrow_windows(profile)],
                    "prefs": {
                        "devtools.console.stdout.chrome": false,
                        "devtools.console.stdout.content": true,
                        "focusmanager.testmode": true,
                        "toolkit.legacyUserProfileCustomizations.stylesheets": true,
                    },
                },
            }),
            Self::WebKit => json!({
                "webkitgtk:browserOptions": {
                    "binary": env::var("MINIBROWSER").expect("scripts/test names WebKit's MiniBrowser"),
                    "args": ["--automation"],
                },
            }),
        }
    }
}

/// Firefox's window has a minimum width that is wider than a phone.
fn allow_narrow_windows(profile: &Path) -> &Path {
    let style = ":root, :root * { min-width: 0 !important } #navigator-toolbox { display: none }";
    fs::create_dir_all(profile.join("chrome")).expect("the profile is writable");
    fs::write(profile.join("chrome/userChrome.css"), style).expect("the profile is writable");
    profile
}

fn chromium_flags(profile: &Path, is_shared: bool) -> Vec<String> {
    let profile = format!("--user-data-dir={}", profile.display());
    let mut flags = vec![
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        &profile,
    ];
    if is_shared {
        // A new tab then starts no process, and draws no toolbar. That halves the cost of a test.
        flags.extend(["--renderer-process-limit=1", "--disable-site-isolation-trials"]);
        flags.extend(["--kiosk", "--window-size=200,200"]);
    }
    // Chromium refuses to start as root with its sandbox on. Everyone else keeps the sandbox.
    if is_root() {
        flags.push("--no-sandbox");
    }
    flags.into_iter().map(String::from).collect()
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|id| id.stdout.trim_ascii() == b"0")
}
