use std::fs;

use e2e::in_workspace;

use crate::gallery::Gallery;

fn read(file: &str) -> String {
    fs::read_to_string(in_workspace("gallery/src/stories").join(file)).unwrap()
}

#[test]
fn the_view_is_in_the_address_and_shows_each_line_that_differs() {
    let gallery = Gallery::open("stories/scoping");
    let [old, new] = ["scoping/drilled.rs", "scoping/composed.rs"].map(read);
    for layout in ["side-by-side", "unified"] {
        gallery.click(&format!("[data-changes={layout}]"));
        gallery.wait_for_address(&format!("stories/scoping?view.changes={layout}"));
        gallery.reload();
        gallery.wait_for(&format!("table.{layout}"));
        for (kind, own, other) in [("removed", &old, &new), ("added", &new, &old)] {
            let shown = gallery.texts(&format!(".{kind} code"));
            let mut only_here = own.lines().filter(|line| other.lines().all(|it| it != *line));
            assert!(only_here.all(|line| shown.iter().any(|it| it == line.trim())), "{kind}");
            assert!(!shown.is_empty() && shown.iter().all(|line| own.contains(line)), "{kind}");
        }
    }
    gallery.type_text("c");
    gallery.wait_for_address("stories/scoping");
    gallery.wait_until("!document.querySelector('table.unified')");
    gallery.back();
    gallery.wait_for("table.unified");
}

#[test]
fn every_story_has_its_changes() {
    let gallery = Gallery::open("");
    for story in gallery.pages("stories/") {
        gallery.visit(&format!("{story}?view.changes=unified"));
        let compared = gallery.texts("section[aria-label=Changes] .totals").len();
        assert_eq!(compared + 1, gallery.texts("[data-version]").len(), "{story}");
    }
    gallery.assert_clean_console();
}

#[test]
fn one_more_action_counts_the_marked_lines_of_the_files() {
    let gallery = Gallery::open("stories/whole-app");
    for name in ["promote", "unpin"] {
        let totals = gallery.texts(&format!("[data-addition={name}] .totals"));
        assert_eq!(totals.len(), 2);
        for (version, total) in ["drilled", "composed"].into_iter().zip(totals) {
            let folder = in_workspace("gallery/src/stories/whole_app").join(version);
            let texts = folder.read_dir().unwrap().map(|it| fs::read_to_string(it.unwrap().path()));
            let marks = texts.map(|text| text.unwrap().matches(&format!("// + {name}")).count());
            let touched: Vec<_> = marks.filter(|count| *count > 0).collect();
            let numbers: Vec<usize> = total.split(' ').flat_map(str::parse).collect();
            assert_eq!(numbers, [touched.iter().sum(), touched.len()], "{name} in {version}");
        }
    }
}
