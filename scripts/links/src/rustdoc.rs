//! Reads a page that rustdoc has written.

use crate::page::{attributes, Page};

pub fn read(mut page: Page, html: &str) -> Page {
    page.anchors.extend(attributes(html, "id"));
    let main = html.split_once("<main>").map_or("", |(_, main)| main);
    // The rest of the page quotes the docs of other crates' traits, whose links only docs.rs resolves.
    let own = main.split(r#"id="trait-implementations""#).next().unwrap_or(main);
    let own = own.split(r#"id="blanket-implementations""#).next().unwrap_or(own);
    let links = ["href", "src"].into_iter().flat_map(|name| attributes(own, name));
    page.links.extend(links.filter_map(to_check));
    page
}

fn to_check(link: String) -> Option<String> {
    match link.split_once(".rs.html#") {
        // A script finds the range of lines, which has no anchor.
        Some((file, _)) => Some(format!("{file}.rs.html")),
        // Rustdoc asks for the script with a trait's implementors even if there are none.
        None => (!link.ends_with(".js")).then_some(link),
    }
}
