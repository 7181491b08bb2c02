//! The text of an element as a screen reader has it.

use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

/// The name of `element`: its `aria-label`, or else its content.
pub(crate) fn name_of(element: &Element) -> String {
    let label = element.get_attribute("aria-label").or_else(|| element.get_attribute("alt"));
    label.unwrap_or_else(|| content_of(element))
}

/// The text in `element`, without what is hidden from a screen reader, such as an icon font's names.
pub(crate) fn content_of(element: &Element) -> String {
    let mut text = String::new();
    append_content(element, &mut text);
    text.trim_ascii().to_owned()
}

fn append_content(parent: &Node, text: &mut String) {
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        if node.node_type() == Node::TEXT_NODE {
            text.push_str(&node.node_value().unwrap_or_default());
        } else if let Some(element) = node.dyn_ref::<Element>() {
            match element.matches("[aria-hidden=true],[hidden],style,script") {
                Ok(true) => {}
                _ if element.matches("[aria-label],[alt]") == Ok(true) => {
                    *text += &name_of(element)
                }
                _ => append_content(element, text),
            }
        }
    }
}

pub(crate) fn has_words(text: &str) -> bool {
    text.chars().any(is_letter_or_digit)
}

/// Anything but the blocks of punctuation, symbols, icon fonts and emoji. `char::is_alphanumeric`
/// would add Unicode's tables to the app.
pub(crate) fn is_letter_or_digit(character: char) -> bool {
    match u32::from(character) {
        0..=0x7f => character.is_ascii_alphanumeric(),
        0x80..=0xbf | 0xd7 | 0xf7 | 0x2000..=0x2bff | 0x3000..=0x303f => false,
        0xe000..=0xf8ff | 0xfe00..=0xfe6f | 0x1f000..=0x1ffff | 0xe0000.. => false,
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_of_any_script_count_and_symbols_do_not() {
        assert!(["a", "7", "é", "Ж", "保", "삭", "ش", "𠮷"].into_iter().all(has_words));
        assert!(!["", " ", "⋮", "…", "×", "«", "📌", "⚙\u{fe0f}", "\u{e872}"]
            .into_iter()
            .any(has_words));
    }
}
