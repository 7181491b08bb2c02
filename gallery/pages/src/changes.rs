//! The difference between two versions, as HTML tables.

use std::collections::BTreeSet;

use similar::{Algorithm, ChangeTag, DiffOp, DiffTag, TextDiff};

use crate::highlight::{escape, highlight};
use crate::Version;

/// The unchanged lines that are shown on each side of a change.
const CONTEXT: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    SideBySide,
    Unified,
}

impl Layout {
    pub const ALL: [Self; 2] = [Self::SideBySide, Self::Unified];

    /// As in the gallery's URL.
    pub fn name(self) -> &'static str {
        match self {
            Self::SideBySide => "side-by-side",
            Self::Unified => "unified",
        }
    }
}

/// A line of totals, and a table for each file that differs. Files are paired by name.
pub fn changes(old: &Version, new: &Version, layout: Layout) -> String {
    let (mut tables, mut files, mut removed, mut added) = (String::new(), 0, 0, 0);
    for name in old.files.keys().chain(new.files.keys()).collect::<BTreeSet<_>>() {
        let [before, after] = [old, new].map(|it| it.files.get(name).map_or("", String::as_str));
        if before == after {
            continue;
        }
        let diff = TextDiff::configure().algorithm(Algorithm::Patience).diff_lines(before, after);
        let count = |tag: ChangeTag| diff.iter_all_changes().filter(|it| it.tag() == tag).count();
        removed += count(ChangeTag::Delete);
        added += count(ChangeTag::Insert);
        files += 1;

        let owners = [old, new].into_iter().filter(|version| version.files.contains_key(name));
        let mut paths: Vec<String> = owners.map(|version| version.path_of(name)).collect();
        paths.dedup();
        tables += &table(&paths.join(" → "), &diff.grouped_ops(CONTEXT), [before, after], layout);
    }
    let lines = if added == 1 { "line" } else { "lines" };
    let removed = if removed > 0 { format!(" and {removed} removed") } else { String::new() };
    let place = if files == 1 { "1 file".to_owned() } else { format!("{files} files") };
    format!("<p class=\"totals\">{added} {lines} added{removed}, in {place}</p>{tables}")
}

fn table(caption: &str, groups: &[Vec<DiffOp>], texts: [&str; 2], layout: Layout) -> String {
    let highlighted = texts.map(highlight);
    let lines = highlighted.each_ref().map(|text| text.lines().collect::<Vec<_>>());
    let mut html = format!(
        "<div class=\"scrolls\" tabindex=\"0\"><table class=\"{}\"><caption>{}</caption>",
        layout.name(),
        escape(caption)
    );
    for group in groups {
        html += "<tbody>";
        for row in group.iter().flat_map(|operation| rows(operation, &lines, layout)) {
            html.extend(["<tr>", &row, "</tr>"]);
        }
        html += "</tbody>";
    }
    html + "</table></div>"
}

fn rows(operation: &DiffOp, [old, new]: &[Vec<&str>; 2], layout: Layout) -> Vec<String> {
    let (tag, before, after) = operation.as_tag_tuple();
    let kinds = if tag == DiffTag::Equal { ["same"; 2] } else { ["removed", "added"] };
    let before: Vec<String> = before.map(|index| cells(kinds[0], index, old[index])).collect();
    let after: Vec<String> = after.map(|index| cells(kinds[1], index, new[index])).collect();
    match layout {
        Layout::Unified if tag == DiffTag::Equal => after,
        Layout::Unified => [before, after].concat(),
        Layout::SideBySide => {
            let side = |lines: &[String], index: usize| {
                lines.get(index).cloned().unwrap_or_else(|| "<td></td><td></td>".to_owned())
            };
            let row = |index: usize| side(&before, index) + &side(&after, index);
            (0..before.len().max(after.len())).map(row).collect()
        }
    }
}

/// The line's number, with a sign for those who cannot see the colour, and its text.
fn cells(kind: &str, index: usize, line: &str) -> String {
    let sign = match kind {
        "removed" => '−',
        "added" => '+',
        _ => ' ',
    };
    let number = index + 1;
    format!(
        "<td class=\"{kind}\">{number} {sign}</td><td class=\"{kind}\"><code>{line}</code></td>"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn version(module: &str, files: &[(&str, &str)]) -> Version {
        let files = files.iter().map(|&(name, text)| (name.into(), text.into())).collect();
        Version { module: module.into(), files }
    }

    #[test]
    fn a_changed_line_is_one_row_side_by_side_and_two_unified() {
        let (old, new) = (version("a", &[("", "x\n<y>\n")]), version("b", &[("", "x\nz\n")]));
        let [side_by_side, unified] = Layout::ALL.map(|layout| changes(&old, &new, layout));
        assert_eq!([&side_by_side, &unified].map(|html| html.matches("<tr>").count()), [2, 3]);
        assert!(unified.contains("1 line added and 1 removed, in 1 file"), "{unified}");
        assert!(unified.contains("a.rs → b.rs") && unified.contains("<code>&lt;y&gt;</code>"));
    }

    #[test]
    fn an_equal_file_is_left_out_and_a_new_one_is_all_added() {
        let old = version("a", &[("", "x\n")]);
        let html =
            changes(&old, &version("b", &[("", "x\n"), ("c.rs", "\"y\nz\"\n")]), Layout::Unified);
        assert!(html.contains("2 lines added, in 1 file") && html.contains("<caption>b/c.rs<"));
        assert!(html.contains("<code><span class=\"string\">z&quot;</span></code>"), "{html}");
    }
}
