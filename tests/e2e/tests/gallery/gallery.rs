use std::ops::Deref;

use e2e::{json, Browser, Engine, Site};

pub const PLAY: &str = "[aria-keyshortcuts=p]";

/// A browser on the gallery, which is served from a sub-path in every test.
pub struct Gallery {
    browser: Browser,
    pub site: Site,
}

impl Gallery {
    /// Opens a page such as `stories/row-actions?view.dir=rtl`, as a deep link.
    #[track_caller]
    pub fn open(page: &str) -> Self {
        Self::open_in(Browser::start(), page)
    }

    /// For the tests that need DevTools commands.
    #[track_caller]
    pub fn open_in_chromium(page: &str) -> Self {
        Self::open_in(Browser::start_engine(Engine::Chromium), page)
    }

    #[track_caller]
    pub fn open_in(browser: Browser, page: &str) -> Self {
        let site = Site::serve_under("some/sub-path", "dist");
        browser.set_viewport(1440, 900);
        browser.goto(&site.url(&format!("#/{page}")));
        let gallery = Self { browser, site };
        gallery.wait_until_loaded();
        gallery
    }

    /// Goes to another page without loading the document again, as a link does.
    #[track_caller]
    pub fn visit(&self, page: &str) {
        let body = "const left = document.querySelector('main');
            location.hash = arguments[0];
            while (left.isConnected) await new Promise(requestAnimationFrame);";
        if self.eval("location.hash.split('?')[0]") == format!("#/{}", path_of(page)) {
            self.visit("elsewhere");
        }
        self.execute(body, &[json!(format!("#/{page}"))]);
        self.wait_until_loaded();
    }

    #[track_caller]
    pub fn wait_until_loaded(&self) {
        self.wait_until(
            "document.querySelector('main h1') && !document.querySelector('[data-loading]')
                && [...document.querySelectorAll('[data-instrument=tree]')]
                    .every(tree => tree.querySelector('[data-component]'))",
        );
    }

    /// The pages in the sidebar whose address starts with `prefix`.
    pub fn pages(&self, prefix: &str) -> Vec<String> {
        let hrefs = "[...document.querySelectorAll('#sidebar a')].map(link => link.hash.slice(2))";
        let pages: Vec<String> = serde_json::from_value(self.eval(hrefs)).unwrap();
        let pages: Vec<_> = pages.into_iter().filter(|page| page.starts_with(prefix)).collect();
        assert!(!pages.is_empty(), "the sidebar has no {prefix}");
        pages
    }

    /// Presses Play, and gives `passed` or `failed` with the report's words.
    #[track_caller]
    pub fn play(&self) -> (String, String) {
        self.click(PLAY);
        self.play_result()
    }

    #[track_caller]
    pub fn play_result(&self) -> (String, String) {
        let done = "document.querySelector('[data-play=passed], [data-play=failed]')";
        self.wait_until_within(std::time::Duration::from_secs(120), done);
        let state = self.eval(&format!("{done}.dataset.play"));
        (state.as_str().unwrap().to_owned(), self.text("[data-play] [role=status]"))
    }

    /// Waits until the first match of `selector` contains `text`.
    #[track_caller]
    pub fn wait_for_text(&self, selector: &str, text: &str) {
        let (selector, text) = (json!(selector), json!(text));
        self.wait_until(&format!(
            "document.querySelector({selector}).textContent.includes({text})"
        ));
    }

    #[track_caller]
    pub fn wait_for_address(&self, page: &str) {
        self.wait_until(&format!("location.hash === {}", json!(format!("#/{page}"))));
    }
}

impl Deref for Gallery {
    type Target = Browser;

    fn deref(&self) -> &Browser {
        &self.browser
    }
}

fn path_of(page: &str) -> &str {
    page.split_once('?').map_or(page, |(path, _)| path)
}

/// A selector for something in the pane of the version in the file `name.rs`.
pub fn within(name: &str, selector: &str) -> String {
    format!("[data-version$='/{name}.rs'] {selector}")
}

/// `page` with few enough rows for a test that is not about their number.
pub fn light(page: &str) -> String {
    match page {
        "stories/many-rows" => format!("{page}?rows=20"),
        _ => page.to_owned(),
    }
}
