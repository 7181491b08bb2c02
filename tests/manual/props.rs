//! Each exported `NameProps` struct has a table in the section on `Name`, with one row for each prop.
//!
//! The source is read line by line, as rustfmt lays it out. A Rust parser would not see the structs
//! that macros declare.

use std::collections::{BTreeMap, BTreeSet};

use crate::files::read_all;

#[derive(Debug, PartialEq)]
struct Prop {
    type_name: String,
    is_required: bool,
}

type Props = BTreeMap<String, Prop>;

/// The components that take another component's props, and have a table of their own.
const SHARED_PROPS: [(&str, &str); 1] = [("Bar", "Root")];

#[test]
fn each_components_table_has_the_props_of_its_source() {
    let source = read_all("lib/src", "rs").join("\n");
    let manual = read_all("docs", "md").join("\n");
    let exported = exported_components(&source);
    assert!(exported.contains("Outlet"), "no exports were found in lib/src: {exported:?}");

    let mut mistakes = Vec::new();
    for (component, owner) in exported.iter().map(|&name| (name, name)).chain(SHARED_PROPS) {
        let (declared, listed) = (declared_props(&source, owner), listed_props(&manual, component));
        assert!(!declared.is_empty(), "no fields of {owner}Props were found in lib/src");
        for (name, prop) in &declared {
            match listed.get(name) {
                None => mistakes.push(format!("`{component}` has no row for `{name}`")),
                Some(row) if row != prop => {
                    mistakes.push(format!("`{name}` of `{component}` is {prop:?}, not {row:?}"));
                }
                Some(_) => {}
            }
        }
        for name in listed.keys().filter(|name| !declared.contains_key(*name)) {
            mistakes.push(format!("`{component}` has a row for `{name}`, which is not a prop"));
        }
    }
    assert!(mistakes.is_empty(), "Correct the tables of props in docs/:\n{}", mistakes.join("\n"));
}

fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// `Name` for each `NameProps` that a `pub use` exports.
fn exported_components(source: &str) -> BTreeSet<&str> {
    let exports = source.split("\npub use ").skip(1).filter_map(|rest| rest.split(';').next());
    exports.flat_map(identifiers).filter_map(|name| name.strip_suffix("Props")).collect()
}

fn declared_props(source: &str, component: &str) -> Props {
    let lines: Vec<_> = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
    let name = format!("{component}Props");
    let start =
        lines.iter().position(|line| identifiers(line).take(3).eq(["pub", "struct", &name]));
    let Some(start) = start else { return Props::new() };
    let mut props = fields(block(&lines[start..]));
    if lines[start].starts_with(' ') {
        let call = lines[..start].iter().rfind(|line| line.starts_with(char::is_alphabetic));
        props.extend(call.map(|call| fields_added_by(call, &lines)).unwrap_or_default());
    }
    props
}

/// The fields that the macro which `call` calls adds to a struct, also through other macros.
fn fields_added_by(call: &str, lines: &[&str]) -> Props {
    let Some(name) = call.strip_suffix("! {").and_then(|path| identifiers(path).last()) else {
        return Props::new();
    };
    let definition = format!("macro_rules! {name} {{");
    let start = lines.iter().position(|line| *line == definition);
    let body = block(&lines[start.unwrap_or_else(|| panic!("`{definition}` was not found"))..]);
    let inner = body.iter().flat_map(|line| fields_added_by(line, lines));
    fields(body).into_iter().chain(inner).collect()
}

/// The lines between the first one and the brace that closes it.
fn block<'a>(lines: &'a [&'a str]) -> &'a [&'a str] {
    let indent = &lines[0][..lines[0].len() - lines[0].trim_start().len()];
    let end = lines.iter().position(|line| line.strip_prefix(indent) == Some("}"));
    &lines[1..end.expect("the block is closed")]
}

fn fields(lines: &[&str]) -> Props {
    let (mut props, mut is_required) = (Props::new(), true);
    for line in lines.iter().map(|line| line.trim()) {
        is_required &= !line.starts_with("#[prop_or");
        let field = line.strip_prefix("pub ").and_then(|it| it.strip_suffix(',')?.split_once(": "));
        if let Some((name, type_name)) = field {
            // A macro names its types by their paths, and the manual does not.
            let path = type_name.strip_prefix("$crate").and_then(|path| path.rsplit("::").next());
            let type_name = path.unwrap_or(type_name).to_owned();
            props.insert(name.to_owned(), Prop { type_name, is_required });
            is_required = true;
        }
    }
    props
}

/// The table of props in the section whose heading or first paragraph starts with the component's
/// name, as in "### `Menu::RouteItem<R>`".
fn listed_props(manual: &str, component: &str) -> Props {
    let starts_with_name = |text: &str| {
        let code = text.trim_start_matches(['#', ' ']).strip_prefix('`').unwrap_or_default();
        code.trim_start_matches("Menu::").split(['`', '<']).next() == Some(component)
    };
    let sections = manual.split("\n#").filter(|it| it.split("\n\n").take(2).any(starts_with_name));
    let mut tables = sections.filter_map(|section| section.split_once("| Prop | Type | Default |"));
    let table = tables.next().map(|(_, table)| table).unwrap_or_default();
    table.lines().skip(2).take_while(|line| line.starts_with('|')).map(parse_row).collect()
}

fn parse_row(row: &str) -> (String, Prop) {
    let cells: Vec<_> = row.split('|').skip(1).take(4).map(str::trim).collect();
    let is_complete = cells.len() == 4 && cells.iter().all(|cell| !cell.is_empty());
    assert!(is_complete, "a prop needs a name, a type, a default and a meaning: {row}");
    let [name, type_name] = [cells[0], cells[1]].map(|cell| cell.trim_matches('`').to_owned());
    (name, Prop { type_name, is_required: cells[2] == "required" })
}
