//! Drives real browsers over WebDriver.
//!
//! Every call blocks until it is done and panics with the reason if it cannot be, so a test is a
//! plain list of steps:
//!
//! ```no_run
//! use e2e::{Browser, Key, Site};
//!
//! let site = Site::serve("dist");
//! let browser = Browser::start();
//! browser.goto(&site.url("index.html"));
//! browser.click("button[aria-haspopup=menu]");
//! browser.press(&[Key::Down, Key::Enter]);
//! browser.wait_until("!document.querySelector('[role=menu]')");
//! browser.assert_clean_console();
//! ```
//!
//! `BROWSER` is `chromium` (the default), `firefox` or `webkit`. `CHROMEDRIVER`, `GECKODRIVER` and
//! `WEBKITDRIVER` name the drivers when they are not on `PATH`. `MINIBROWSER` is the path of WebKit's
//! browser, and `AXE_SCRIPT` that of `axe.min.js`.

mod axe;
mod browser;
mod command;
mod console;
mod driver;
mod engine;
mod files;
mod input;
mod memory;
mod process;
mod screen;
mod script;
mod session;
mod site;
mod viewport;
mod wait;

pub use browser::Browser;
pub use engine::Engine;
pub use fantoccini::key::Key;
pub use files::{gzipped_size, in_workspace};
pub use input::{Button, Point};
pub use serde_json::{json, Value};
pub use site::Site;
