//! Fails if a link in the given Markdown files or rustdoc pages leads to no file or no anchor, or
//! if rustdoc has a prop that is in no table. Links to other sites are not followed.
//!
//! Usage: `links FILE...`

mod markdown;
mod page;
mod props;
mod rustdoc;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use page::Page;

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let pages: Vec<Page> = paths
        .iter()
        .map(|path| read(path).unwrap_or_else(|| panic!("cannot read {path:?}")))
        .collect();
    let link_count: usize = pages.iter().map(|page| page.links.len()).sum();
    if link_count == 0 {
        eprintln!("Found no links. Name the .md and .html files to check.");
        return ExitCode::FAILURE;
    }
    let mut faults = page::dead_links(&pages, read);
    faults.extend(props::unlisted(&pages));
    for fault in &faults {
        eprintln!("{fault}");
    }
    eprintln!("{link_count} links in {} files, {} faults", pages.len(), faults.len());
    ExitCode::from(u8::from(!faults.is_empty()))
}

/// Returns `None` if nothing is at `path`. A folder or a picture is a page without anchors.
fn read(path: &Path) -> Option<Page> {
    let empty = Page { path: path.canonicalize().ok()?, ..Page::default() };
    Some(match path.extension().and_then(|extension| extension.to_str()) {
        Some("md") => markdown::read(empty, &fs::read_to_string(path).ok()?),
        Some("html") => rustdoc::read(empty, &fs::read_to_string(path).ok()?),
        _ => empty,
    })
}
