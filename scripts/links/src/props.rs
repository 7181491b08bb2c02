//! Finds a props struct whose table is on no component's page.
//!
//! `#[props_table]` writes a row for every field, and each row links to its field.

use crate::page::Page;

pub fn unlisted(pages: &[Page]) -> Vec<String> {
    let mut faults = Vec::new();
    for page in pages {
        let file = page.path.file_name().unwrap_or_default().to_string_lossy();
        if !file.starts_with("struct.") || !file.ends_with("Props.html") {
            continue;
        }
        for prop in page.anchors.iter().filter_map(|anchor| anchor.strip_prefix("structfield.")) {
            let row = format!("{file}#structfield.{prop}");
            let mut others = pages.iter().filter(|other| other.path != page.path);
            if !others.any(|other| other.links.iter().any(|link| link.ends_with(&row))) {
                faults.push(format!(
                    "{}: the prop `{prop}` is in no table. Put #[props_table] on the struct, and \
                     the table in its component's docs",
                    page.path.display()
                ));
            }
        }
    }
    faults
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_prop_that_no_other_page_links_to_fails() {
        let link = |prop| format!("struct.ItemProps.html#structfield.{prop}");
        let props = Page {
            path: "struct.ItemProps.html".into(),
            anchors: ["structfield.icon", "structfield.hint", "fields"].map(String::from).into(),
            links: vec![link("hint")],
            ..Page::default()
        };
        let item =
            Page { path: "type.Item.html".into(), links: vec![link("icon")], ..Page::default() };
        let faults = unlisted(&[props, item]);
        assert!(matches!(&faults[..], [only] if only.contains("`hint`")), "{faults:?}");
    }
}
