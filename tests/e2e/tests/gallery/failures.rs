use e2e::json;

use crate::gallery::Gallery;

fn block(gallery: &Gallery, pattern: &str) {
    gallery.devtools("Network.enable", json!({}));
    gallery.devtools("Network.setCacheDisabled", json!({ "cacheDisabled": true }));
    gallery.devtools("Network.setBlockedURLs", json!({ "urls": [pattern] }));
}

#[test]
fn a_panic_shows_its_message_and_a_way_out() {
    let gallery = Gallery::open("");
    // Yew and stylist panic when they cannot make an element, which gives a real panic with no
    // test code in the gallery.
    gallery.eval("document.createElement = () => { throw new Error('no more elements') }");
    gallery.click("#sidebar [href$=scoping]");

    let message = gallery.text("#crash[open] pre");
    assert!(message.starts_with("panicked at") && message.lines().count() > 1, "{message}");
    gallery.eval("delete document.createElement");
    gallery.assert_accessible();

    gallery.click("#crash button");
    gallery.wait_for("[data-story=scoping]");
    assert!(gallery.texts("#crash[open]").is_empty());
}

#[test]
fn a_failed_download_of_the_app_says_so() {
    for pattern in ["*.wasm", "*.js"] {
        let gallery = Gallery::open_in_chromium("");
        block(&gallery, pattern);
        gallery.reload();
        assert_ne!(gallery.text("#crash[open] pre"), "", "{pattern}");
    }
}

#[test]
fn a_failed_download_of_text_leaves_the_story_working() {
    let gallery = Gallery::open_in_chromium("");
    block(&gallery, "*.txt");
    gallery.visit("stories/replace-mode");
    gallery.wait_for_text("[data-source] [role=alert]", "could not be loaded");
    assert_eq!(gallery.play().0, "passed");
}
