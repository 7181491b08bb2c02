//! Reads what a part of the page says.

use std::iter::successors;

use web_sys::Node;

/// The text of `node`, or at least its first `length` characters. Unlike `textContent`, it keeps the
/// words of neighbouring elements apart.
pub(crate) fn node_text(node: &Node, length: usize) -> String {
    let mut text = String::new();
    append(node, length, &mut text);
    Vec::from_iter(text.split_whitespace()).join(" ")
}

fn append(node: &Node, length: usize, text: &mut String) {
    match node.node_type() {
        Node::TEXT_NODE => text.push_str(&node.text_content().unwrap_or_default()),
        Node::ELEMENT_NODE => {
            text.push(' ');
            for child in successors(node.first_child(), Node::next_sibling) {
                // A character has at most four bytes.
                if text.trim().len() / 4 >= length {
                    break;
                }
                append(&child, length, text);
            }
            text.push(' ');
        }
        _ => {}
    }
}
