//! The source of a story's versions.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{fs, io};

/// Ends each line that an action needs, before the action's name.
const MARK: &str = "// + ";

#[derive(Clone, Default)]
pub struct Version {
    pub module: String,
    /// The text of `module.rs` under the empty name, and that of each file in `module/`.
    pub files: BTreeMap<String, String>,
}

/// The versions that the `mod.rs` in `story` lists, in its order.
pub fn versions_of(story: &Path) -> io::Result<Vec<Version>> {
    let listing = fs::read_to_string(story.join("mod.rs"))?;
    let modules = listing.split("version!(").skip(1).filter_map(|arguments| {
        arguments.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next()
    });
    modules.map(|module| Version::read(story, module)).collect()
}

impl Version {
    fn read(story: &Path, module: &str) -> io::Result<Self> {
        let folder = story.join(module);
        let root = fs::read_to_string(folder.with_extension("rs"))?;
        let mut files = BTreeMap::from([(String::new(), root)]);
        if folder.is_dir() {
            for entry in fs::read_dir(folder)? {
                let entry = entry?;
                let name = entry.file_name().to_string_lossy().into_owned();
                files.insert(name, fs::read_to_string(entry.path())?);
            }
        }
        Ok(Self { module: module.to_owned(), files })
    }

    /// The path in the story of one of its `files`.
    pub fn path_of(&self, name: &str) -> String {
        match name {
            "" => format!("{}.rs", self.module),
            _ => format!("{}/{name}", self.module),
        }
    }

    /// The names of the actions whose lines are marked.
    pub fn additions(&self) -> BTreeSet<&str> {
        self.files.values().flat_map(|text| text.lines()).filter_map(addition_of).collect()
    }

    /// The version as it was before that action was added.
    pub fn without(&self, addition: &str) -> Self {
        let mut earlier = self.clone();
        for text in earlier.files.values_mut() {
            let is_older = |line: &&str| addition_of(line) != Some(addition);
            *text = text.split_inclusive('\n').filter(is_older).collect();
        }
        earlier
    }
}

fn addition_of(line: &str) -> Option<&str> {
    line.rsplit_once(MARK).map(|(_, name)| name.trim_end())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_lines_of_one_addition_go() {
        let text = "a // + pin\nb\nc // + pin_all\n";
        let version = Version { files: [("".into(), text.into())].into(), ..Version::default() };
        assert_eq!(version.additions(), ["pin", "pin_all"].into());
        assert_eq!(version.without("pin").files[""], "b\nc // + pin_all\n");
    }
}
