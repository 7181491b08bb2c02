use yew::Html;

use super::{ControlSpec, Pattern, Step};

/// One task, solved in one or more ways that behave alike.
pub struct Story {
    /// The story's name in the URL. Links to it are kept for good, so it never changes.
    pub id: &'static str,
    pub pattern: Pattern,
    /// Its place among the pattern's stories.
    pub position: u8,
    pub title: &'static str,
    pub summary: &'static str,
    /// What the comparison shows, including where plain props are as good or better.
    pub verdict: &'static str,
    /// The version without the pattern first, and the one with it last.
    pub versions: &'static [Version],
    /// Files that all versions use, by their path in `stories/`. They count for no version.
    pub shared: &'static [&'static str],
    /// Actions whose lines are marked in every version, to show what it takes to add one.
    pub additions: &'static [Addition],
    pub controls: &'static [ControlSpec],
    /// What Play does, starting from the controls' defaults.
    pub steps: &'static [Step],
}

impl PartialEq for Story {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// An action whose lines end in the comment `// + name`.
pub struct Addition {
    pub name: &'static str,
    pub title: &'static str,
}

/// One way of writing a story. [`version!`] makes it from a module.
pub struct Version {
    pub title: &'static str,
    /// How it works or what it costs, in a sentence or two.
    pub note: &'static str,
    pub module: &'static str,
    /// The modules inside that one, each in a file of its own.
    pub inner: &'static [&'static str],
    /// In all its files.
    pub lines: usize,
    pub render: fn() -> Html,
}

impl Version {
    /// The path of its module in `stories/`.
    pub fn path(&self) -> String {
        let path = self.module.split_once("::stories::").map_or(self.module, |(_, path)| path);
        path.replace("::", "/")
    }

    /// The path of its first file there.
    pub fn file(&self) -> String {
        self.path() + ".rs"
    }

    pub fn files(&self) -> impl Iterator<Item = String> + '_ {
        let inner = self.inner.iter().map(|name| format!("{}/{name}.rs", self.path()));
        std::iter::once(self.file()).chain(inner)
    }
}

impl PartialEq for Version {
    fn eq(&self, other: &Self) -> bool {
        self.module == other.module
    }
}

/// `version!(drilled, "Title", "Note")` runs, counts and shows the file `drilled.rs`, whose root
/// component is `App`. `version!(drilled { layout, list }, …)` adds those files of `drilled/`.
macro_rules! version {
    ($module:ident $({ $($inner:ident),+ })?, $title:literal, $note:literal $(,)?) => {
        $crate::kit::Version {
            title: $title,
            note: $note,
            module: concat!(module_path!(), "::", stringify!($module)),
            inner: &[$($(stringify!($inner)),+)?],
            lines: $crate::kit::lines_of_code(concat!(
                include_str!(concat!(stringify!($module), ".rs")),
                $($(include_str!(concat!(stringify!($module), "/", stringify!($inner), ".rs"))),+)?
            )),
            render: || ::yew::html! { <$module::App /> },
        }
    };
}
pub(crate) use version;

/// Counts the lines that are neither blank nor a `//` comment. It runs in the compiler, so the
/// source stays out of the download.
pub const fn lines_of_code(source: &str) -> usize {
    let (mut rest, mut lines, mut at_line_start) = (source.as_bytes(), 0, true);
    while let [byte, tail @ ..] = rest {
        if *byte == b'\n' {
            at_line_start = true;
        } else if at_line_start && !byte.is_ascii_whitespace() {
            at_line_start = false;
            lines += !matches!(rest, [b'/', b'/', ..]) as usize;
        }
        rest = tail;
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blank_lines_and_comments_are_not_code() {
        assert_eq!(lines_of_code("//! a\n\nfn a() { // b\r\n  \n  // c\n}"), 2);
        assert_eq!(lines_of_code(""), 0);
    }
}
