//! The tutorial shows each step twice: as a diff, and as a whole program, which is a doc test.

use crate::files::read;

fn code_blocks<'a>(page: &'a str, language: &'a str) -> Vec<&'a str> {
    let blocks = page.split("\n```").filter_map(|block| block.split_once('\n'));
    blocks.filter(|(info, _)| info.starts_with(language)).map(|(_, code)| code).collect()
}

/// Applies the hunks of `diff` in order. They have no line numbers, so each is found by its text.
fn apply(diff: &str, program: &str) -> String {
    let lines: Vec<_> = diff.split('\n').collect();
    let (mut done, mut rest) = (String::new(), program);
    for hunk in lines.split(|line| line.starts_with("@@")) {
        let without = |sign: char| -> String {
            let kept = hunk.iter().filter(|line| !line.starts_with(sign));
            kept.flat_map(|line| [line.get(1..).unwrap_or_default(), "\n"]).collect()
        };
        let (old, new) = (without('+'), without('-'));
        let (before, after) =
            rest.split_once(&old).unwrap_or_else(|| panic!("the program lacks:\n{old}"));
        done.extend([before, &new]);
        rest = after;
    }
    done + rest
}

#[test]
fn each_steps_diff_leads_to_its_program() {
    let page = read("docs/tutorial.md");
    let (diffs, programs) = (code_blocks(&page, "diff"), code_blocks(&page, "rust"));
    assert_eq!((diffs.len(), programs.len()), (5, 6));
    for (index, diff) in diffs.iter().enumerate() {
        assert_eq!(apply(diff, programs[index]), programs[index + 1], "step {}", index + 1);
    }
}
