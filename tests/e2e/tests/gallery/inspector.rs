use e2e::{json, Key};

use crate::gallery::{light, Gallery};

const PANEL: &str = "document.querySelector('yc-inspector').shadowRoot";

#[track_caller]
fn wait_for_part(gallery: &Gallery, selector: &str, text: &str) {
    gallery.wait_until(&format!(
        "[...{PANEL}.querySelectorAll({})].some(it => it.textContent.includes({}))",
        json!(selector),
        json!(text)
    ));
}

#[test]
fn the_chain_changes_with_the_controls() {
    let gallery = Gallery::open("stories/scoping");
    gallery.click("#inspector-tab");
    gallery.wait_for_address("stories/scoping?view.inspector=true");
    wait_for_part(&gallery, ".wins", "false");
    gallery.click("[name=locked]");
    wait_for_part(&gallery, ".wins", "true");
    gallery.assert_accessible();

    gallery.click("#inspector-tab");
    gallery.press(&[Key::Left]);
    gallery.wait_until(
        "document.activeElement.id === 'tree-tab' && !document.querySelector('yc-inspector')",
    );
    gallery.assert_clean_console();
}

#[test]
fn every_story_has_the_tab_and_it_lists_the_pattern_side_alone() {
    let gallery = Gallery::open("");
    let mut stories_with_entries = 0;
    for story in gallery.pages("stories/") {
        gallery.visit(&light(&story));
        let renders = gallery.texts("[data-instrument=tree] strong");
        gallery.click("#inspector-tab");
        wait_for_part(&gallery, ".details", "");
        let files =
            gallery.eval(&format!("[...{PANEL}.querySelectorAll('.origin')].map(it => it.title)"));
        let files: Vec<String> = serde_json::from_value(files).unwrap();
        let is_foreign = |file: &String| !file.contains("/stories/") || file.contains("drilled");
        assert!(!files.iter().any(is_foreign), "{story}: {files:?}");
        assert_eq!(gallery.texts("[data-instrument=tree] strong"), renders, "{story}");
        stories_with_entries += usize::from(!files.is_empty());
    }
    assert!(stories_with_entries >= 12, "only {stories_with_entries} stories list anything");
    gallery.assert_clean_console();
}
