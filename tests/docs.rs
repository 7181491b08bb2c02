//! The docs' examples that cannot be doc tests are copies of files that are compiled and run.
#![cfg(not(target_arch = "wasm32"))]

#[test]
fn the_page_on_testing_shows_the_test_that_runs() {
    let page = include_str!("../docs/testing-an-app.md");
    assert!(page.contains(include_str!("browser/example.rs")));
}
