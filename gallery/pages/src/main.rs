//! Trunk runs this after each build, from the workspace's root.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use gallery_pages::{guide, highlight, GUIDES};

fn main() -> io::Result<()> {
    let site = env::var_os("TRUNK_STAGING_DIR").map(PathBuf::from);
    let site = site.ok_or_else(|| io::Error::other("TRUNK_STAGING_DIR names no output folder"))?;

    fs::create_dir_all(site.join("guides"))?;
    for name in GUIDES {
        let markdown = read(Path::new(&format!("docs/{name}.md")))?;
        fs::write(site.join(format!("guides/{name}.txt")), guide(name, &markdown))?;
    }
    highlight_folder(Path::new("gallery/src/stories"), &site.join("source"))
}

// The fragments are not named `.html`, because servers add their own scripts to such files.
fn highlight_folder(folder: &Path, output: &Path) -> io::Result<()> {
    fs::create_dir_all(output)?;
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, destination) = (entry.path(), output.join(entry.file_name()));
        if path.is_dir() {
            highlight_folder(&path, &destination)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            fs::write(destination.with_extension("rs.txt"), highlight(&read(&path)?))?;
        }
    }
    Ok(())
}

fn read(path: &Path) -> io::Result<String> {
    fs::read_to_string(path)
        .map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))
}
