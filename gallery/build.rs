//! Lists the story folders, so that a new story needs only its `mod` line. A macro that declared
//! the modules too would hide them from rustfmt.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const STORIES: &str = "src/stories";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={STORIES}");
    let folders = gallery_pages::story_folders(Path::new(STORIES))?;
    let entries: String = folders.iter().map(|folder| format!("&{folder}::STORY,")).collect();
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out_dir.join("stories.rs"), format!("[{entries}]"))?;
    write_earlier_versions(&folders, &out_dir)
}

/// Each version as it was before each of its additions. The tests compile these, which shows that
/// the marked lines are all that an addition takes.
fn write_earlier_versions(stories: &[String], out_dir: &Path) -> io::Result<()> {
    let (mut modules, mut apps) = (String::new(), String::new());
    for story in stories {
        for version in gallery_pages::versions_of(&Path::new(STORIES).join(story))? {
            for addition in version.additions() {
                let module = format!("{story}_{}_without_{addition}", version.module);
                let folder = out_dir.join(&module);
                fs::create_dir_all(&folder)?;
                for (name, text) in version.without(addition).files {
                    // In a module that `include!` declares, this would be ambiguous with Yew's.
                    let text = text.replace("use crate::kit::component;", "");
                    fs::write(folder.join(if name.is_empty() { "mod.rs" } else { &name }), text)?;
                }
                modules += &format!("#[path = {:?}] mod {module};", folder.join("mod.rs"));
                apps += &format!("|| yew::html! {{ <{module}::App /> }},");
            }
        }
    }
    let list = format!("const EARLIER: &[fn() -> yew::Html] = &[{apps}];");
    fs::write(out_dir.join("earlier.rs"), modules + &list)
}
