//! Finds the tags in HTML. A full tokenizer would take as long as the rendering.

use std::ops::Range;

use memchr::{memchr, memchr3};

/// Their content is text, whatever it looks like.
const TEXT_ELEMENTS: [&str; 4] = ["script", "style", "textarea", "title"];

pub(super) struct Tag<'a> {
    pub name: &'a str,
    pub is_end: bool,
    /// From its `<` to after its `>`.
    pub range: Range<usize>,
    /// The offset after the name, where an attribute can be added.
    pub name_end: usize,
    attributes: &'a str,
}

impl<'a> Tag<'a> {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    /// The value as it is written, without its quotes.
    pub fn attribute(&self, wanted: &str) -> Option<&'a str> {
        let ends_name = |c: char| c.is_ascii_whitespace() || c == '=';
        let mut rest = self.attributes.trim_ascii_start();
        while !rest.is_empty() {
            let (name, after) = rest.split_at(rest.find(ends_name).unwrap_or(rest.len()));
            let value;
            (value, rest) =
                after.trim_ascii_start().strip_prefix('=').map_or(("", after), value_in);
            if name.eq_ignore_ascii_case(wanted) {
                return Some(value);
            }
            rest = rest.trim_ascii_start();
        }
        None
    }
}

/// The value that `text` begins with, and what follows it.
fn value_in(text: &str) -> (&str, &str) {
    let text = text.trim_ascii_start();
    let split = match text.chars().next() {
        Some(quote @ ('"' | '\'')) => text[1..].split_once(quote),
        _ => text.split_once(|c: char| c.is_ascii_whitespace()),
    };
    split.unwrap_or((text, ""))
}

/// The tags in `html`, from `offset` on.
pub(super) fn tags(html: &str, mut offset: usize) -> impl Iterator<Item = Tag<'_>> {
    let bytes = html.as_bytes();
    std::iter::from_fn(move || loop {
        let start = offset + memchr(b'<', &bytes[offset..])?;
        offset = start + 1;
        if html[offset..].starts_with("!--") {
            offset += length_of_comment(&html[offset..])?;
            continue;
        }
        let is_end = html[offset..].starts_with('/');
        let name_start = offset + usize::from(is_end);
        if !bytes.get(name_start)?.is_ascii_alphabetic() {
            continue;
        }
        let ends_name = |byte: &u8| byte.is_ascii_whitespace() || matches!(byte, b'/' | b'>');
        let name_end = name_start + bytes[name_start..].iter().position(ends_name)?;
        let attributes = &html[name_end..][..length_of_attributes(&html[name_end..])?];
        offset = name_end + attributes.len() + 1;
        let name = &html[name_start..name_end];
        let tag = Tag { name, is_end, range: start..offset, name_end, attributes };
        if !is_end && TEXT_ELEMENTS.iter().any(|name| tag.is(name)) {
            offset += length_of_text(&html[offset..], name)?;
        }
        return Some(tag);
    })
}

/// The length up to the `>` that ends a comment.
fn length_of_comment(text: &str) -> Option<usize> {
    text.bytes().enumerate().position(|(at, byte)| byte == b'>' && text[..at].ends_with("--"))
}

/// The length up to the `>` that ends a tag.
fn length_of_attributes(text: &str) -> Option<usize> {
    let (bytes, mut offset) = (text.as_bytes(), 0);
    loop {
        offset += memchr3(b'>', b'"', b'\'', &bytes[offset..])?;
        if bytes[offset] == b'>' {
            return Some(offset);
        }
        // A quote begins a value only after an equals sign.
        if text[..offset].trim_ascii_end().ends_with('=') {
            offset += 1 + memchr(bytes[offset], &bytes[offset + 1..])?;
        }
        offset += 1;
    }
}

fn length_of_text(text: &str, element: &str) -> Option<usize> {
    text.match_indices("</").map(|(at, _)| at).find(|at| {
        text[at + 2..].get(..element.len()).is_some_and(|it| it.eq_ignore_ascii_case(element))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_scripts_and_values_hold_no_tags() {
        let html = "a < b <!-- <form> --><P title='>\"<form>'><script>'<form>é'</SCRIPT></p><i";
        let names: Vec<_> = tags(html, 0).map(|tag| (tag.name, tag.is_end)).collect();
        assert_eq!(names, [("P", false), ("script", false), ("SCRIPT", true), ("p", true)]);
    }

    #[test]
    fn attributes_are_read_in_every_spelling() {
        let tag = tags(r#"<a title="id=no" hidden ID = 'x y' =  lang=en>"#, 0).next().unwrap();
        let values = ["id", "hidden", "form"].map(|name| tag.attribute(name));
        assert_eq!(values, [Some("x y"), Some(""), None]);
    }
}
