use e2e::json;

use crate::gallery::{within, Gallery};

const REQUESTS: &str = "performance.getEntriesByType('resource').map(it => it.name)
    .filter(name => name.includes('axe'))";

#[test]
fn axe_comes_from_the_site_on_request_and_finds_what_one_version_gets_wrong() {
    let gallery = Gallery::open("stories/scoping");
    assert_eq!(gallery.eval(REQUESTS), json!([]));
    gallery.click("[aria-keyshortcuts=a]");
    gallery.wait_for("[data-audit]");
    assert_eq!(gallery.eval(REQUESTS), json!([gallery.site.url("axe.min.js")]));
    let reports = gallery.texts("[data-audit] p");
    assert!(reports.len() == 2 && reports.iter().all(|it| it.starts_with("0 violations")));

    let stage = json!(within("drilled", ".stage"));
    gallery
        .eval(&format!("document.querySelector({stage}).append(document.createElement('input'))"));
    gallery.type_text("a");
    gallery.wait_for_text("[data-audit$='drilled.rs'] li", "Form elements must have labels");
    assert_eq!(gallery.texts("[data-audit] li code"), ["<input>"]);
    gallery.assert_clean_console();
}

#[test]
fn a_failed_download_says_so_and_can_be_tried_again() {
    let gallery = Gallery::open_in_chromium("stories/scoping");
    gallery.devtools("Network.enable", json!({}));
    for (blocked, text) in [(json!(["*axe*"]), "could not be loaded"), (json!([]), "0 violations")]
    {
        gallery.devtools("Network.setBlockedURLs", json!({ "urls": blocked }));
        gallery.click("[aria-keyshortcuts=a]");
        gallery.wait_for_text(".audit", text);
        assert!(gallery.texts("#crash[open]").is_empty());
    }
}
