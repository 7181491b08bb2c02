//! Each page's screenshot is left in `target/tmp/screenshots/`, for a person to look at.

use e2e::{json, Key};

use crate::gallery::{light, within, Gallery};

fn open(theme: &str, width: u32) -> Gallery {
    let gallery = Gallery::open_in_chromium("");
    let features = json!([
        { "name": "prefers-color-scheme", "value": theme },
        // Colours are measured at rest, not halfway through a fade.
        { "name": "prefers-reduced-motion", "value": "reduce" },
    ]);
    gallery.devtools("Emulation.setEmulatedMedia", json!({ "features": features }));
    gallery.set_viewport(width, 1000);
    gallery
}

fn audit_every_page(theme: &str, width: u32) {
    let gallery = open(theme, width);
    let mut faults = Vec::new();
    let mut audit = |name: &str| {
        let file = format!("{theme}-{width}/{}.png", name.replace('/', "-"));
        gallery.screenshot(format!("{}/screenshots/{file}", env!("CARGO_TARGET_TMPDIR")));
        let overflow =
            "document.documentElement.scrollWidth > document.documentElement.clientWidth";
        let overflow = (gallery.eval(overflow) == true).then(|| "scrolls sideways".to_owned());
        let found = gallery.axe_violations().into_iter().chain(gallery.take_console());
        faults.extend(found.chain(overflow).map(|fault| format!("{name}: {fault}")));
    };

    for page in gallery.pages("").iter().map(String::as_str).chain(["no-such-page"]) {
        gallery.visit(&light(page));
        audit(if page.is_empty() { "overview" } else { page });
    }

    gallery.visit("stories/card-menus?view.dir=rtl&view.width=768&stars=maybe");
    assert_eq!(gallery.play().0, "passed");
    gallery.eval("scrollTo(0, 0)");
    audit("played");

    gallery.visit("stories/full-menu?label=&disabled=maybe");
    gallery.click(&within("composed", "[aria-haspopup=menu]"));
    gallery.wait_for("[role=menu]");
    audit("menu-open");
    gallery.press(&[Key::Escape]);

    for layout in ["side-by-side", "unified"] {
        gallery.visit(&format!("stories/whole-app?view.changes={layout}"));
        audit(layout);
    }
    gallery.visit("stories/header-form");
    gallery.type_text("a");
    gallery.wait_for("[data-audit]");
    audit("audit");

    gallery.visit("");
    gallery.type_text("/");
    gallery.wait_until("document.activeElement.type === 'search'");
    audit("sidebar");
    gallery.click("[aria-keyshortcuts='?']");
    gallery.wait_for("dialog[open]");
    audit("help");

    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_page_passes_in_light_on_a_desktop() {
    audit_every_page("light", 1440);
}

#[test]
fn every_page_passes_in_dark_on_a_desktop() {
    audit_every_page("dark", 1440);
}

#[test]
fn every_page_passes_in_light_on_a_phone() {
    audit_every_page("light", 375);
}

#[test]
fn every_page_passes_in_dark_on_a_phone() {
    audit_every_page("dark", 375);
}
