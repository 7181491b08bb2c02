//! Writes the head from the HTML of the head contents.

use super::tags::{tags, Tag};
use crate::head::rules::{
    report_element, report_text, without_overridden, HeadElement, SERVER_COMMENT,
};

/// These have no end tag.
const VOID_ELEMENTS: [&str; 14] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source",
    "track", "wbr",
];
/// The type of the script in which Yew sends a component's prepared state.
const PREPARED_STATE: &str = "application/x-yew-comp-state";

/// One `HeadContent`.
pub(super) struct RenderedContent {
    pub children: String,
    /// The description of its copy, if the page is to be hydrated.
    pub description: Option<String>,
}

struct Child<'a> {
    start_tag: Tag<'a>,
    html: &'a str,
    description: Option<&'a str>,
}

impl HeadElement for Child<'_> {
    fn name(&self) -> String {
        self.start_tag.name.to_ascii_lowercase()
    }

    fn attribute(&self, name: &str) -> Option<String> {
        self.start_tag.attribute(name).map(String::from)
    }
}

pub(super) fn write_head(contents: &[RenderedContent]) -> String {
    let mut children: Vec<_> = contents.iter().flat_map(child_elements).collect();
    children.retain(|child| {
        if !child.is_allowed() && !child.is_anchor() {
            report_element(child);
        }
        child.is_allowed() && child.start_tag.attribute("type") != Some(PREPARED_STATE)
    });
    let mut head = String::new();
    for Child { html, description, .. } in without_overridden(children) {
        if let Some(description) = description {
            head += &format!("<!--{SERVER_COMMENT}{description}-->");
        }
        head += html;
    }
    head
}

/// The elements at the top of a content. Any text between them is reported.
fn child_elements(content: &RenderedContent) -> Vec<Child<'_>> {
    let (html, description) = (content.children.as_str(), content.description.as_deref());
    let (mut children, mut tags, mut end) = (Vec::new(), tags(html, 0), 0);
    while let Some(start_tag) = tags.find(|tag| !tag.is_end) {
        report_any_text(&html[end..start_tag.range.start]);
        end = end_of_element(&start_tag, &mut tags).unwrap_or(html.len());
        children.push(Child { html: &html[start_tag.range.start..end], start_tag, description });
    }
    report_any_text(&html[end..]);
    children
}

/// Reads `tags` up to the end of the element that `start_tag` opens, and returns that offset.
fn end_of_element<'a>(start_tag: &Tag, tags: impl Iterator<Item = Tag<'a>>) -> Option<usize> {
    if VOID_ELEMENTS.iter().any(|name| start_tag.is(name)) {
        return Some(start_tag.range.end);
    }
    let mut depth = 1;
    for tag in tags.filter(|tag| tag.is(start_tag.name)) {
        depth += if tag.is_end { -1 } else { 1 };
        if depth == 0 {
            return Some(tag.range.end);
        }
    }
    None
}

/// `html` holds only text and comments.
fn report_any_text(html: &str) {
    let mut pieces = html.split("<!--");
    let first = pieces.next();
    let texts = first.into_iter().chain(pieces.filter_map(|it| Some(it.split_once("-->")?.1)));
    for text in texts.map(str::trim_ascii).filter(|text| !text.is_empty()) {
        report_text(text);
    }
}
