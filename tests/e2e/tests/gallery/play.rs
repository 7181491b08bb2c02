use crate::gallery::{within, Gallery, PLAY};

#[test]
fn the_versions_of_every_story_agree() {
    let gallery = Gallery::open("");
    let mut failures = Vec::new();
    for story in gallery.pages("stories/") {
        gallery.visit(&story);
        let (state, report) = gallery.play();
        let console = gallery.take_console();
        if state != "passed" || !console.is_empty() {
            failures.push(format!("{story}: {report} {console:?}"));
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn play_reaches_versions_that_are_off_a_phones_screen() {
    let gallery = Gallery::open("");
    gallery.set_viewport(375, 667);
    for story in ["row-actions", "responsive-inline"] {
        gallery.visit(&format!("stories/{story}?view.dir=rtl"));
        let (state, report) = gallery.play();
        assert_eq!(state, "passed", "{story}: {report}");
    }
}

#[test]
fn play_starts_afresh_whatever_was_done_before() {
    let gallery = Gallery::open("stories/provider-pyramid?loading=true&theme=sepia");
    gallery.click(&within("nested", ".stage button"));
    assert_eq!(gallery.play().0, "passed");
    gallery.back();
    gallery.wait_for_address("stories/provider-pyramid?loading=true&theme=sepia");
}

#[test]
fn a_version_that_differs_is_reported() {
    let gallery = Gallery::open("stories/page-actions");
    gallery.click(PLAY);
    gallery.wait_for("[data-play=running]");
    gallery
        .eval(&format!("document.querySelector({:?}).append('Extra')", within("composed", "nav")));

    let (state, report) = gallery.play_result();
    assert_eq!(state, "failed");
    assert!(report.contains("“With an outlet” differs in its text") && report.contains("Extra"));
}

#[test]
fn stopping_or_leaving_ends_a_run() {
    let gallery = Gallery::open("stories/defaults");
    gallery.click(PLAY);
    gallery.wait_for_text(PLAY, "Stop");
    gallery.click(PLAY);
    gallery.wait_for("[data-play=idle]");

    gallery.click(PLAY);
    gallery.wait_for("[data-play=running]");
    gallery.visit("stories/page-actions");
    // This takes longer than the steps that were left, which would have written to the address.
    assert_eq!(gallery.play().0, "passed");
    assert_eq!(gallery.eval("location.hash"), "#/stories/page-actions");
}

/// Yew pauses, with a timer, once `Date.now` says that it has worked for 16 ms.
const PAUSE_BEFORE_OPENING: &str = "
    const isUnopened = () => document.querySelector('.stage dialog:not([open])');
    const [now, later] = [Date.now, setTimeout];
    let lead = 0;
    Date.now = () => now() + (lead += isUnopened() ? 20 : 0);
    window.pauses = 0;
    window.setTimeout = (task, delay) => {
        const isPause = !delay && isUnopened();
        if (isPause) window.pauses++;
        return later(task, isPause ? 50 : delay);
    };";

#[test]
fn play_waits_for_a_dialog_that_is_rendered_and_not_yet_open() {
    let gallery = Gallery::open("stories/whole-app");
    gallery.execute(PAUSE_BEFORE_OPENING, &[]);
    let (state, report) = gallery.play();
    assert_eq!(state, "passed", "{report}");
    assert_eq!(gallery.eval("pauses > 0"), true);
}
