//! Lists the story folders, so that a new story needs only its `mod` line. A macro that declared
//! the modules too would hide them from rustfmt.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/stories/mod.rs");
    let folders = gallery_pages::story_folders(Path::new("src/stories"))?;
    let entries: String = folders.iter().map(|folder| format!("&{folder}::STORY,")).collect();
    let out_dir = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out_dir).join("stories.rs"), format!("[{entries}]"))
}
