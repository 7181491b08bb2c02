use e2e::{gzipped_size, in_workspace, json};

use crate::gallery::{light, Gallery};

const BUDGET: usize = 625_000;

fn requests(gallery: &Gallery) -> Vec<String> {
    let urls = "performance.getEntriesByType('resource').map(entry => entry.name)";
    serde_json::from_value(gallery.eval(urls)).unwrap()
}

#[test]
fn a_first_visit_to_any_page_stays_on_the_site_and_within_budget() {
    let gallery = Gallery::open("");
    let size_of = |file: &String| gzipped_size(&in_workspace("dist").join(file));
    let base = gallery.site.url("");
    let files = |urls: Vec<String>| -> Vec<String> {
        let file = |url: &String| match url.strip_prefix(&base) {
            Some(file) => file.to_owned(),
            None => panic!("{url} is outside the site"),
        };
        urls.iter().map(file).collect()
    };

    // Browsers fetch the icon without always reporting it.
    let icon = gallery.eval("document.querySelector('[rel=icon]').href");
    let mut shell = files(requests(&gallery));
    shell.extend(files(vec![icon.as_str().unwrap().to_owned()]));
    shell.push("index.html".to_owned());
    shell.sort();
    shell.dedup();
    assert!(shell.iter().any(|file| file.ends_with(".wasm")), "{shell:?}");
    let shell_size: usize = shell.iter().map(size_of).sum();

    let mut heaviest = (0, String::new());
    for page in gallery.pages("") {
        gallery.eval("performance.clearResourceTimings()");
        gallery.visit(&light(&page));
        let mut fetched = files(requests(&gallery));
        fetched.retain(|file| !shell.contains(file));
        let size = shell_size + fetched.iter().map(size_of).sum::<usize>();
        heaviest = heaviest.max((size, page));
    }
    println!("gzipped bytes: {shell_size} for the overview, and at most {heaviest:?}");
    assert!(heaviest.0 <= BUDGET, "{heaviest:?}");
}

#[test]
fn the_site_also_works_at_the_root_and_by_its_file_name() {
    let gallery = Gallery::open("");
    let root = e2e::Site::serve("dist");
    for url in [root.url(""), gallery.site.url("index.html")] {
        gallery.goto(&format!("{url}#/stories/scoping?locked=true"));
        gallery.wait_for("[data-source] .keyword");
        assert_eq!(gallery.texts(".stage button:disabled"), ["Send", "Discard"].repeat(2));
        gallery.click("[name=locked]");
        gallery.wait_until(&format!("location.href === {}", json!(url + "#/stories/scoping")));
    }
    gallery.assert_clean_console();
}
