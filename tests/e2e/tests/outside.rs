//! The README's example, in the apps that `scripts/test outside` builds away from the checkout.

use e2e::{Browser, Site};

fn use_the_example(app: &str) {
    let site = Site::serve(format!("target/outside/{app}"));
    let browser = Browser::start();
    browser.goto(&site.url("index.html"));
    assert_eq!(browser.text("main"), "Notes, saves: 0");
    browser.click("header button");
    browser.wait_until("document.querySelector('main').textContent === 'Notes, saves: 1'");
    assert_eq!(browser.text("header"), "Save");
    browser.assert_clean_console();
}

#[test]
fn it_runs_with_the_library_from_a_git_url() {
    use_the_example("by-git");
}

#[test]
fn it_runs_with_the_packaged_crates() {
    use_the_example("by-package");
}
