use std::collections::BTreeMap;

use e2e::{json, Key};

use crate::gallery::{within, Gallery};

/// People have links to these. Add to the list, and never take from it.
const PUBLISHED: [&str; 34] = [
    "guides/actions",
    "guides/attributes",
    "guides/composition-providers",
    "guides/context-composer",
    "guides/menu",
    "guides/outlets",
    "guides/published-values",
    "guides/table-actions",
    "stories/card-menus",
    "stories/confirm-and-dialog",
    "stories/content-order",
    "stories/deep-attributes",
    "stories/defaults",
    "stories/failing-actions",
    "stories/full-menu",
    "stories/header-form",
    "stories/kept-tabs",
    "stories/many-rows",
    "stories/nested-providers",
    "stories/outlet-args",
    "stories/overflowing-header",
    "stories/own-buttons",
    "stories/own-component",
    "stories/page-actions",
    "stories/page-title",
    "stories/provider-pyramid",
    "stories/reach-the-layout",
    "stories/replace-mode",
    "stories/responsive-inline",
    "stories/row-actions",
    "stories/row-buttons",
    "stories/scoping",
    "stories/sortable-table",
    "stories/whole-app",
];

const FIELDS: &str = "[...document.querySelectorAll('main [name]')]
    .map(field => field.type === 'checkbox' ? field.checked : field.value).join()";

#[test]
fn every_published_address_still_leads_to_its_page() {
    let pages = Gallery::open("").pages("");
    for page in PUBLISHED {
        assert!(pages.iter().any(|listed| listed == page), "{page} is gone");
    }
}

/// Links inside a running version belong to that version's own router.
const LINKS: &str = "[...document.querySelectorAll('a[href]:not(.stage a, #crash a)')]
    .map(link => link.getAttribute('href'))";

#[test]
fn no_link_or_image_is_dead() {
    let gallery = Gallery::open("");
    let (mut page_by_link, mut dead) = (BTreeMap::new(), Vec::new());
    for page in gallery.pages("") {
        gallery.visit(&page);
        let links: Vec<String> = serde_json::from_value(gallery.eval(LINKS)).unwrap();
        page_by_link.extend(links.into_iter().map(|link| (link, page.clone())));
        gallery.wait_until("[...document.images].every(image => image.complete)");
        if gallery.eval("[...document.images].some(image => !image.naturalWidth)") == true {
            dead.push(format!("an image on {page}"));
        }
    }
    assert!(page_by_link.len() >= PUBLISHED.len());

    // The tests reach no other host, so links to other sites are not followed.
    for (link, page) in page_by_link.iter().filter(|(link, _)| !link.starts_with("https://")) {
        let is_alive = link.strip_prefix("#/").is_some_and(|target| {
            gallery.visit(target);
            let has_section = target.split_once("?section=").is_none_or(|(_, section)| {
                gallery.texts(&format!("[id='section-{section}']")).len() == 1
            });
            has_section && gallery.text("main h1") != "There is no such page"
        });
        if !is_alive {
            dead.push(format!("{link} on {page}"));
        }
    }
    assert!(dead.is_empty(), "{dead:#?}");
}

#[test]
fn controls_are_in_the_url_and_come_back_on_reload_and_back() {
    let gallery = Gallery::open("stories/provider-pyramid");
    let wait_for_fields = |values| gallery.wait_until(&format!("{FIELDS} === {}", json!(values)));
    gallery.click("[name=loading]");
    gallery.click("[name=user]");
    gallery.press(&[Key::End]);
    gallery.type_text(" & é");
    gallery.press(&[Key::Tab, Key::Down]);
    gallery.wait_for_address(
        "stories/provider-pyramid?loading=true&user=Alex+Sample+%26+%C3%A9&theme=sepia",
    );

    gallery.back();
    wait_for_fields("true,Alex Sample & é,plain");
    gallery.back();
    wait_for_fields("true,Alex Sample,plain");
    gallery.eval("history.go(2)");
    wait_for_fields("true,Alex Sample & é,sepia");

    gallery.reload();
    wait_for_fields("true,Alex Sample & é,sepia");
    gallery.click("#sidebar [href$=scoping]");
    gallery.wait_for("[data-story=scoping]");
    gallery.back();
    gallery.wait_for_text(&within("composed", ".stage h3"), "Hello, Alex Sample & é");
    gallery.assert_clean_console();
}

#[test]
fn a_number_that_is_out_of_range_never_reaches_the_story() {
    let gallery = Gallery::open("stories/outlet-args");
    gallery.click("[name=room]");
    gallery.press(&[Key::End, Key::Backspace]);
    gallery.type_text("37");
    gallery.wait_for("[name=room]:invalid");
    gallery.press(&[Key::Tab]);
    gallery.wait_until(&format!("{FIELDS} === '3'"));
    gallery.wait_for_address("stories/outlet-args?room=3");
}

#[test]
fn a_bad_value_gets_the_default_and_a_message() {
    let gallery = Gallery::open("");
    for bad in ["5", "-1", "1.5", "", "%", "99999999999999999999"] {
        gallery.visit(&format!("stories/outlet-args?room={bad}&view.width=1&unknown=1"));
        assert_eq!(gallery.eval(FIELDS), "2", "{bad}");
        assert_eq!(
            gallery.texts("main [role=alert] p"),
            [
                "The link's “room” must be a whole number from 0 to 4, so the default is used.",
                "The link's “view.width” must be one of auto, 320, 375, 768, 1024, so the default \
                 is used.",
            ]
        );
    }
    gallery.assert_clean_console();
}

#[test]
fn an_unknown_page_says_so() {
    let gallery = Gallery::open("");
    for page in ["stories/nope", "guides/nope", "stories", "stories/scoping/more", "%%%"] {
        gallery.visit(page);
        assert_eq!(gallery.text("main h1"), "There is no such page", "{page}");
    }
    gallery.assert_clean_console();
}

#[test]
fn markup_in_the_url_stays_text() {
    let gallery = Gallery::open("stories/provider-pyramid?user=%3Cimg+src%3Dx%3E");
    assert_eq!(gallery.texts(".stage h3"), ["Hello, <img src=x>"; 2]);
    for page in ["stories/full-menu?label=<img>", "<img src=x>", "guides/menu?section=<img>"] {
        gallery.visit(page);
        assert_eq!(gallery.eval("document.images.length"), 0, "{page}");
    }
    gallery.assert_clean_console();
}

#[test]
fn each_guide_is_its_docs_page_and_has_a_props_table() {
    let gallery = Gallery::open("");
    for guide in gallery.pages("guides/") {
        gallery.visit(&format!("{guide}?section=props"));
        let file = e2e::in_workspace(format!("{}.md", guide.replace("guides", "docs")));
        let markdown = std::fs::read_to_string(file).unwrap().replace('`', "");
        let headings: Vec<_> = markdown.lines().filter_map(|l| l.strip_prefix("## ")).collect();
        assert_eq!(gallery.texts("main h2"), headings);

        gallery.wait_for("#section-props ~ .scrolls table");
        let top = "document.querySelector('#section-props').getBoundingClientRect().top";
        gallery.wait_until(&format!("{top} > 0 && {top} < innerHeight"));
    }
}
