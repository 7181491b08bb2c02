//! Turns the docs and the stories' source files into the HTML fragments that the gallery fetches.

mod guide;
mod highlight;

use std::path::Path;
use std::{fs, io};

pub use guide::{guide, GUIDES};
pub use highlight::highlight;

/// The names of the folders in `stories` that are Rust modules, in alphabetical order.
pub fn story_folders(stories: &Path) -> io::Result<Vec<String>> {
    let mut folders = Vec::new();
    for entry in fs::read_dir(stories)? {
        let entry = entry?;
        if entry.path().join("mod.rs").is_file() {
            folders.push(entry.file_name().to_string_lossy().into_owned());
        }
    }
    folders.sort();
    Ok(folders)
}
