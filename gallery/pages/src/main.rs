//! Trunk runs this after each build, from the workspace's root.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use gallery_pages::{changes, guide, highlight, story_folders, versions_of, Layout, GUIDES};

const STORIES: &str = "gallery/src/stories";

fn main() -> io::Result<()> {
    let site = env::var_os("TRUNK_STAGING_DIR").map(PathBuf::from);
    let site = site.ok_or_else(|| io::Error::other("TRUNK_STAGING_DIR names no output folder"))?;

    fs::create_dir_all(site.join("guides"))?;
    for name in GUIDES {
        let markdown = read(Path::new(&format!("docs/{name}.md")))?;
        fs::write(site.join(format!("guides/{name}.txt")), guide(name, &markdown))?;
    }
    for story in story_folders(Path::new(STORIES))? {
        write_changes(&Path::new(STORIES).join(&story), &site.join("changes").join(&story))?;
    }
    copy_axe(&site)?;
    highlight_folder(Path::new(STORIES), &site.join("source"))
}

/// What makes each version into the last, and what each of its additions took.
fn write_changes(story: &Path, output: &Path) -> io::Result<()> {
    fs::create_dir_all(output)?;
    let versions = versions_of(story)?;
    for (index, version) in versions.iter().enumerate() {
        let file = |name: &str| output.join(format!("{}.{name}.txt", version.module));
        if let Some(last) = versions[index + 1..].last() {
            for layout in Layout::ALL {
                fs::write(file(layout.name()), changes(version, last, layout))?;
            }
        }
        for name in version.additions() {
            fs::write(file(name), changes(&version.without(name), version, Layout::Unified))?;
        }
    }
    Ok(())
}

/// The gallery works without it, so that `trunk serve` needs nothing but Rust.
fn copy_axe(site: &Path) -> io::Result<()> {
    let variable = |name: &str| env::var_os(name).map(PathBuf::from);
    let installed = || {
        let caches = variable("XDG_CACHE_HOME").or_else(|| Some(variable("HOME")?.join(".cache")));
        let cache =
            variable("YEW_COMPOSITION_CACHE").or(caches.map(|it| it.join("yew-composition")));
        Some(cache?.join("npm/node_modules/axe-core/axe.min.js")).filter(|path| path.is_file())
    };
    match variable("AXE_SCRIPT").or_else(installed) {
        Some(script) => fs::write(site.join("axe.min.js"), read(&script)?)?,
        None => {
            eprintln!("warning: the accessibility panel needs axe-core. Run `scripts/setup axe`")
        }
    }
    Ok(())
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
