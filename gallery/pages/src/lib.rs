//! Turns the docs and the stories' source files into the HTML fragments that the gallery fetches.

mod changes;
mod guide;
mod highlight;
mod version;

use std::path::Path;
use std::{fs, io};

pub use changes::{changes, Layout};
pub use guide::{guide, GUIDES};
pub use highlight::highlight;
pub use version::{versions_of, Version};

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
