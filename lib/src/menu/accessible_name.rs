//! The text of an element as a screen reader has it.

use js_sys::RegExp;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::{Html, NodeRef};

use super::focus::{control_of, set_control_attribute};
use crate::attrs::Attrs;
use crate::dom::{closest, matches};

/// A selector for the elements that each show one record.
pub(super) const RECORD: &str = "tr,li,article,figure,[role=row],[role=listitem],[role=article]";

/// The `aria-label` of `element`, or else its text, or else its `title`.
pub(super) fn accessible_name(element: &Element) -> String {
    let label = element.get_attribute("aria-label").or_else(|| element.get_attribute("alt"));
    let text = || Some(accessible_text(element)).filter(|text| !text.is_empty());
    label.or_else(text).or_else(|| element.get_attribute("title")).unwrap_or_default()
}

/// The text in `element`, without what is hidden from a screen reader, such as an icon font's names.
pub(super) fn accessible_text(element: &Element) -> String {
    let mut text = String::new();
    append_text(element, &mut text);
    text.trim().to_owned()
}

fn append_text(parent: &Node, text: &mut String) {
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        if node.node_type() == Node::TEXT_NODE {
            text.push_str(&node.node_value().unwrap_or_default());
        } else if let Some(element) = node.dyn_ref::<Element>() {
            if matches(element, "[aria-hidden=true],[hidden],style,script") {
                continue;
            }
            if matches(element, "[aria-label],[alt]") {
                text.push_str(&accessible_name(element));
            } else {
                append_text(element, text);
            }
        }
    }
}

/// The heading of the row, list item or card around `menu`, or else the first words in it.
pub(super) fn name_of_record(menu: &Element) -> Option<String> {
    let record = closest(menu, RECORD)?;
    let heading = record
        .query_selector(":is(th,[role=rowheader],h1,h2,h3,h4,h5,h6):not(.yc-menu-dialog *)")
        .ok()?;
    let heading = heading.filter(|it| !it.contains(Some(menu))).map(|it| accessible_text(&it));
    heading.filter(|text| has_words(text)).or_else(|| first_words(&record))
}

fn first_words(node: &Node) -> Option<String> {
    if node.node_type() == Node::TEXT_NODE {
        return node.node_value().filter(|text| has_words(text)).map(|text| text.trim().to_owned());
    }
    let skipped = "[aria-hidden=true],[hidden],style,script,[aria-haspopup=menu],[role=toolbar],[popover],dialog";
    let element = node.dyn_ref::<Element>().filter(|element| !matches(element, skipped))?;
    std::iter::successors(element.first_child(), Node::next_sibling).find_map(|it| first_words(&it))
}

fn has_words(text: &str) -> bool {
    text.chars().any(is_letter_or_digit)
}

/// `char::is_alphanumeric`. In a browser this asks its Unicode tables, as Rust's would add 3 KB to
/// the download.
pub(super) fn is_letter_or_digit(character: char) -> bool {
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        character.is_ascii_alphanumeric()
            || !character.is_ascii()
                && RegExp::new(r"[\p{L}\p{N}]", "u").test(&character.to_string())
    } else {
        character.is_alphanumeric()
    }
}

/// A guess for the first render and the server, where what a component renders is not known.
pub(super) fn seems_to_show_words(content: &Html) -> bool {
    match content {
        Html::VText(text) => has_words(&text.text),
        Html::VList(list) => list.iter().any(seems_to_show_words),
        Html::VTag(tag) => {
            !tag.attributes.iter().any(|attribute| attribute == ("aria-hidden", "true"))
                && tag.children().is_some_and(seems_to_show_words)
        }
        _ => true,
    }
}

/// Gives a rendered `button` the `name` if it shows no words, unless `attrs` name it.
pub(super) fn name_if_wordless(button: &NodeRef, attrs: &Attrs, name: &str) {
    let Some(button) = button.cast::<Element>() else { return };
    if attrs.text("aria-label").is_some() {
        return;
    }
    let is_wordless = !has_words(&accessible_text(&control_of(&button)));
    set_control_attribute(&button, "aria-label", is_wordless.then_some(name));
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
