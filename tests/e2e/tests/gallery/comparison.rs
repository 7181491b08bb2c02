use std::fs;

use e2e::{in_workspace, json, Key};

use crate::gallery::{light, within, Gallery};

fn renders(version: &str, component: &str) -> String {
    within(version, &format!("[data-component={component}] b"))
}

fn reset_counts(gallery: &Gallery) {
    for version in ["drilled", "composed"] {
        gallery.click(&within(version, "[data-instrument=tree] button"));
        gallery.wait_until(&format!(
            "document.querySelector({:?}).textContent === '0 renders'",
            within(version, "[data-instrument=tree] strong")
        ));
    }
}

#[test]
fn render_counts_are_exact_and_counting_causes_none() {
    let gallery = Gallery::open("stories/many-rows?rows=50");
    for version in ["drilled", "composed"] {
        assert_eq!(gallery.text(&renders(version, "Row")), "50");
        assert_eq!(gallery.text(&renders(version, "App")), "1");
    }
    reset_counts(&gallery);

    gallery.click("[name=preview]");
    gallery.wait_for_text(&renders("drilled", "Row"), "50");
    gallery.wait_for_text(&renders("composed", "App"), "1");
    // The app, the table and 50 rows, against the app alone.
    assert_eq!(gallery.texts("[data-instrument=tree] strong"), ["52 renders", "1 render"]);
}

#[test]
fn only_a_component_that_rendered_flashes() {
    let gallery = Gallery::open("stories/scoping");
    reset_counts(&gallery);
    gallery.eval(
        "(window.flashed = [], addEventListener('animationstart', ({ target }) =>
            target.closest('[data-version$=\"composed.rs\"]') && flashed.push(target.dataset.component)))",
    );
    gallery.click("[name=locked]");
    gallery.wait_until("window.flashed.length >= 2");
    assert_eq!(gallery.eval("window.flashed.sort()"), json!(["App", "PlainButton"]));
}

#[test]
fn components_that_only_pass_props_on_are_marked() {
    let gallery = Gallery::open("stories/row-actions");
    let mark = "only passes on delete, edit, report, view";
    assert_eq!(gallery.texts(&within("drilled", ".drilled")), [mark, mark]);
    assert!(gallery.texts(&within("composed", ".drilled")).is_empty());
}

#[test]
fn versions_share_no_route_outlet_or_log() {
    let gallery = Gallery::open("stories/page-actions");
    gallery.click(&within("composed", "nav a:last-child"));
    gallery.click(&within("composed", "header .actions button"));
    gallery.wait_for_text(&within("composed", ".log"), "saved");

    assert_eq!(gallery.text(&within("drilled", ".stage h3")), "Home");
    assert_eq!(gallery.text(&within("drilled", ".actions")), "No actions");
    assert_eq!(gallery.text(&within("drilled", ".log")), "");
    assert!(!gallery.text(".tools").contains("Save"));
    assert_eq!(gallery.eval("location.hash"), "#/stories/page-actions");

    gallery.click(&within("composed", "[data-instrument=log] button"));
    gallery.wait_for_text(&within("composed", "[data-instrument=log]"), "0 actions");
    gallery.type_text("r");
    gallery.wait_for_text(&within("composed", ".stage h3"), "Home");
}

#[test]
fn the_source_and_line_counts_are_those_of_the_files() {
    let gallery = Gallery::open("");
    let read = |file: &str| fs::read_to_string(in_workspace("gallery/src/stories").join(file));
    for story in gallery.pages("stories/") {
        gallery.visit(&light(&story));
        gallery.eval("document.querySelectorAll('.files details').forEach(it => it.open = true)");
        gallery.wait_until(
            "!document.querySelector('.files details:not(:has(pre span:not([data-loading])))')",
        );
        let shown = gallery.eval(
            "[...document.querySelectorAll('[data-source]')].map(source => [
                source.dataset.source,
                source.querySelector('pre').textContent,
                source.closest('[data-version]')?.querySelector('.lines').textContent,
                [...source.closest('[data-version]')?.querySelectorAll('pre') ?? []]
                    .map(file => file.textContent).join(''),
            ])",
        );
        let shown: Vec<(String, String, Option<String>, String)> =
            serde_json::from_value(shown).unwrap();
        assert!(shown.iter().any(|(.., lines, _)| lines.is_some()), "{story}");
        for (file, text, lines, version) in shown {
            assert_eq!(text, read(&file).unwrap(), "{file}");
            let code =
                version.lines().map(str::trim).filter(|l| !l.is_empty() && !l.starts_with("//"));
            assert!(lines.is_none_or(|lines| lines == format!("{} lines", code.count())), "{file}");
        }
        gallery.wait_for("[data-source] .keyword");
    }
}

#[test]
fn the_copy_button_copies_the_file() {
    let gallery = Gallery::open_in_chromium("stories/scoping");
    gallery.click(&within("composed", "[data-source] button"));
    gallery.wait_for_text(&within("composed", "[data-source] [role=status]"), "Copied");

    gallery.eval("document.body.appendChild(document.createElement('textarea')).focus()");
    gallery.press_with(if cfg!(target_os = "macos") { Key::Meta } else { Key::Control }, 'v');
    let file = fs::read_to_string(in_workspace("gallery/src/stories/scoping/composed.rs")).unwrap();
    gallery.wait_until(&format!("document.activeElement.value === {}", json!(file)));
}

#[test]
fn versions_stand_side_by_side_or_stacked() {
    let gallery = Gallery::open("stories/scoping");
    let same_row = "new Set([...document.querySelectorAll('[data-version]')]
        .map(pane => pane.getBoundingClientRect().top)).size === 1";
    assert_eq!(gallery.eval(same_row), true);
    gallery.set_viewport(375, 667);
    assert_eq!(gallery.eval(same_row), false);
}
