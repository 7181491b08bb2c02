use crate::gallery::Gallery;

/// The versions of whose stage at least 100 pixels are on the screen.
const ON_SCREEN: &str = "[...document.querySelectorAll('.stage')]
    .filter(stage => stage.getBoundingClientRect().top + 100 <= innerHeight)
    .map(stage => stage.closest('[data-version]').dataset.version)";

#[test]
fn a_version_runs_on_the_first_screen_of_every_story() {
    let gallery = Gallery::open("");
    for (width, height) in [(375, 800), (1440, 900)] {
        gallery.set_viewport(width, height);
        for story in gallery.pages("stories/") {
            gallery.visit(&story);
            let seen: Vec<String> = serde_json::from_value(gallery.eval(ON_SCREEN)).unwrap();
            assert!(!seen.is_empty(), "{story} at {width}");
            if story == "stories/reach-the-layout" {
                assert_eq!(seen[0], "reach_the_layout/outlet.rs");
            }
            // Mounting this many takes a few frames, and ten times as many freezes the page.
            let elements = gallery.eval("document.querySelectorAll('.stage *').length");
            assert!(elements.as_u64().unwrap() < 2000, "{story} opens with {elements} elements");
        }
    }
}

#[test]
fn two_versions_start_in_the_upper_half_of_a_laptops_screen() {
    // What a browser's own toolbars leave of a screen of 1366 by 768.
    let (width, height) = (1366, 660);
    let gallery = Gallery::open("");
    gallery.set_viewport(width, height);
    let tops = "[...document.querySelectorAll('.stage')].slice(0, 2)
        .map(stage => Math.round(stage.getBoundingClientRect().top + scrollY))";
    let mut too_low = Vec::new();
    for story in gallery.pages("stories/") {
        gallery.visit(&story);
        let tops: Vec<u32> = serde_json::from_value(gallery.eval(tops)).unwrap();
        println!("{story}: {tops:?}");
        if tops.is_empty() || tops.iter().any(|&top| top > height / 2) {
            too_low.push((story, tops));
        }
    }
    assert!(too_low.is_empty(), "{too_low:?}");
}

#[test]
fn the_overview_leads_to_the_whole_app_first() {
    let gallery = Gallery::open("");
    gallery.click("main a");
    gallery.wait_for("[data-story=whole-app]");
}
