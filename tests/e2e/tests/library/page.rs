use std::ops::Deref;

use e2e::{json, Browser, Engine, Key, Site, Value};

pub const MENU: &str = "[role=menu]";

/// A browser on a page of the fixture.
pub struct Page {
    browser: Browser,
    site: Site,
}

impl Page {
    pub fn open(name: &str) -> Self {
        let page = Self::start(Engine::from_env());
        page.load("styled", name);
        page
    }

    pub fn start(engine: Engine) -> Self {
        Self::in_browser(Browser::start_engine(engine))
    }

    pub fn in_browser(browser: Browser) -> Self {
        let site = Site::serve("target/fixture");
        browser.set_viewport(800, 600);
        Self { browser, site }
    }

    /// `build` is `styled` or `unstyled`.
    pub fn load(&self, build: &str, name: &str) {
        self.goto(&self.site.url(&format!("{build}/index.html?{name}")));
        self.wait_until("(document.body.shadowRoot ?? document).querySelector('main button')");
    }

    pub fn focus(&self, selector: &str) {
        self.eval(&format!("$({}).focus()", json!(selector)));
    }

    #[track_caller]
    pub fn expect_focus(&self, selector: &str) {
        self.wait_until(&format!("document.activeElement.matches({})", json!(selector)));
    }

    /// Presses `key`, and expects the focus to reach `selector`.
    #[track_caller]
    pub fn step(&self, key: Key, selector: &str) {
        self.press(&[key]);
        self.expect_focus(selector);
    }

    #[track_caller]
    pub fn expect_open_menus(&self, count: usize) {
        let all = |selector| format!("document.querySelectorAll('{selector}').length === {count}");
        self.wait_until(&format!("{} && {}", all(MENU), all(":popover-open")));
    }

    /// Expects these entries in the page's log since the last call, and no others.
    #[track_caller]
    pub fn expect_log(&self, entries: &[&str]) {
        self.wait_until(&format!("log.length >= {}", entries.len()));
        assert_eq!(self.eval("log.splice(0)"), json!(entries));
    }

    /// Turns one of the page's switches on or off.
    pub fn command(&self, name: &str) {
        self.eval(&format!("command({})", json!(name)));
    }

    /// Expects these texts in what matches `selector` and can be seen.
    #[track_caller]
    pub fn expect_shown(&self, selector: &str, texts: &[&str]) {
        let shown = format!(
            "[...document.querySelectorAll({})].filter(it => it.checkVisibility({{ visibilityProperty: true }}))
                .map(it => it.ariaLabel ?? it.textContent.trim())",
            json!(selector)
        );
        let expected = json!(texts);
        if !self.comes_to_hold(&format!("JSON.stringify({shown}) === JSON.stringify({expected})")) {
            assert_eq!(self.eval(&shown), expected);
        }
    }

    pub fn computed(&self, selector: &str, property: &str) -> Value {
        self.eval(&format!("getComputedStyle($({})).{property}", json!(selector)))
    }

    /// Lets the page be laid out and painted.
    pub fn paint(&self) {
        self.eval("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    /// Waits for what fades in, and audits the page.
    #[track_caller]
    pub fn audit(&self) {
        self.wait_until(
            "document.getAnimations().every(it => it.animationName !== 'yc-menu-open')",
        );
        self.paint();
        self.assert_accessible();
    }

    /// Saves a screenshot to look at. WebKit's driver hangs on that without a GPU.
    pub fn picture(&self, name: &str) {
        if self.engine() != Engine::WebKit {
            let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("library");
            self.screenshot(folder.join(format!("{name}-{:?}.png", self.engine())));
        }
    }

    pub fn style(&self, css: &str) {
        let body =
            "document.head.appendChild(document.createElement('style')).append(arguments[0])";
        self.execute(body, &[json!(css)]);
    }
}

impl Deref for Page {
    type Target = Browser;

    fn deref(&self) -> &Browser {
        &self.browser
    }
}
