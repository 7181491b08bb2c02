//! Finds the tags in HTML. A full tokenizer would take as long as the rendering.

/// Their content is text, whatever it looks like.
const TEXT_ELEMENTS: [&str; 4] = ["script", "style", "textarea", "title"];

pub(super) struct Tag<'a> {
    pub name: &'a str,
    pub is_end: bool,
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

pub(super) fn tags(html: &str) -> impl Iterator<Item = Tag<'_>> {
    let mut offset = 0;
    std::iter::from_fn(move || loop {
        offset += html[offset..].find('<')? + 1;
        if html[offset..].starts_with("!--") {
            offset += html[offset..].find("-->")?;
            continue;
        }
        let is_end = html[offset..].starts_with('/');
        let start = offset + usize::from(is_end);
        if !html.as_bytes().get(start)?.is_ascii_alphabetic() {
            continue;
        }
        let ends_name = |byte: u8| byte.is_ascii_whitespace() || matches!(byte, b'/' | b'>');
        let name_end = start + html[start..].bytes().position(ends_name)?;
        offset = name_end + length_of_attributes(&html[name_end..])?;
        let (name, attributes) = (&html[start..name_end], &html[name_end..offset]);
        let tag = Tag { name, is_end, name_end, attributes };
        if !is_end && TEXT_ELEMENTS.iter().any(|name| tag.is(name)) {
            offset += length_of_text(&html[offset..], name)?;
        }
        return Some(tag);
    })
}

fn length_of_attributes(text: &str) -> Option<usize> {
    let (mut quote, mut follows_equals) = (None, false);
    text.bytes().position(|byte| {
        match (quote, byte) {
            (Some(open), _) => quote = (byte != open).then_some(open),
            (None, b'"' | b'\'') if follows_equals => quote = Some(byte),
            (None, b'>') => return true,
            _ => {}
        }
        follows_equals = byte == b'=' || follows_equals && byte.is_ascii_whitespace();
        false
    })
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
        let names: Vec<_> = tags(html).map(|tag| (tag.name, tag.is_end)).collect();
        assert_eq!(names, [("P", false), ("script", false), ("SCRIPT", true), ("p", true)]);
    }

    #[test]
    fn attributes_are_read_in_every_spelling() {
        let tag = tags(r#"<a title="id=no" hidden ID = 'x y' =  lang=en>"#).next().unwrap();
        let values = ["id", "hidden", "form"].map(|name| tag.attribute(name));
        assert_eq!(values, [Some("x y"), Some(""), None]);
    }
}
