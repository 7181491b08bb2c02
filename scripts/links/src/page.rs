//! The links and anchors of one file, and whether the links lead anywhere.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Page {
    pub path: PathBuf,
    pub links: Vec<String>,
    pub anchors: HashSet<String>,
    /// The labels of Markdown's reference-style links that have no definition.
    pub undefined_labels: Vec<String>,
}

/// A message for each dead link. `read` returns the page at a path, or `None` if there is none.
pub fn dead_links(pages: &[Page], read: impl Fn(&Path) -> Option<Page>) -> Vec<String> {
    let mut targets = HashMap::new();
    let mut faults = Vec::new();
    for page in pages {
        let source = page.path.display();
        for label in &page.undefined_labels {
            faults.push(format!("{source}: the link label [{label}] has no definition"));
        }
        for link in page.links.iter().filter(|link| !is_external(link)) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let path =
                if file.is_empty() { page.path.clone() } else { page.path.with_file_name(file) };
            match targets.entry(path).or_insert_with_key(|path| read(path)) {
                None => faults.push(format!("{source}: the link {link} leads to no file")),
                Some(target) if !anchor.is_empty() && !target.anchors.contains(anchor) => {
                    faults.push(format!("{source}: the link {link} leads to no anchor"));
                }
                Some(_) => {}
            }
        }
    }
    faults
}

fn is_external(link: &str) -> bool {
    ["https://", "http://", "mailto:", "data:"].iter().any(|scheme| link.starts_with(scheme))
}

/// The values of the attribute `name` in `html`.
pub fn attributes(html: &str, name: &str) -> Vec<String> {
    let tags = html.split('<').skip(1).filter_map(|rest| Some(rest.split_once('>')?.0));
    let start = format!(" {name}=\"");
    tags.filter_map(|tag| Some(tag.split_once(&start)?.1.split_once('"')?.0.to_owned())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{markdown, rustdoc};

    fn read(path: &Path) -> Option<Page> {
        let page = Page { path: path.into(), ..Page::default() };
        match path.to_str()? {
            "docs/menu.md" => Some(markdown::read(page, "# The `Menu`'s keys\n## Props\n## Props")),
            "docs/Item.html" => Some(rustdoc::read(page, r#"<h2 id="props">Props</h2>"#)),
            _ => None,
        }
    }

    fn faults(read_text: fn(Page, &str) -> Page, text: &str) -> Vec<String> {
        dead_links(&[read_text(Page { path: "docs/a".into(), ..Page::default() }, text)], read)
    }

    #[test]
    fn links_to_files_anchors_and_other_sites_pass() {
        let text = "[a](menu.md#the-menus-keys) [b](menu.md#props-1) [c][menu.md] `[d](gone.md)` \
                    [e](https://example.com) [not a link]\n\n[menu.md]: menu.md";
        assert_eq!(faults(markdown::read, text), [""; 0]);
    }

    #[test]
    fn each_kind_of_dead_link_in_markdown_fails() {
        let text = "[a][b.md] [b](gone.md) [c](menu.md#props-2) ![d](d.png) <img src=\"e.png\">";
        assert_eq!(
            faults(markdown::read, text),
            [
                "docs/a: the link label [b.md] has no definition",
                "docs/a: the link gone.md leads to no file",
                "docs/a: the link menu.md#props-2 leads to no anchor",
                "docs/a: the link d.png leads to no file",
                "docs/a: the link e.png leads to no file",
            ]
        );
    }

    #[test]
    fn each_kind_of_dead_link_in_rustdoc_fails() {
        let html = r#"<main><a href="Item.html#props">a</a><a href="Item.html#keys">b</a>
            <a href="crate::server">c</a><img src="chart.svg"></main>"#;
        assert_eq!(
            faults(rustdoc::read, html),
            [
                "docs/a: the link Item.html#keys leads to no anchor",
                "docs/a: the link crate::server leads to no file",
                "docs/a: the link chart.svg leads to no file",
            ]
        );
    }
}
