//! A button is named by the words that it shows. One that shows none gets a default name.

use yew::{Html, NodeRef};

use crate::attrs::Attrs;
use crate::menu::spoken::{content_of, has_words};

/// A guess for the first render and the server. What a component renders is not known yet.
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

/// Settles it once `button` is rendered, unless `attrs` name it.
pub(crate) fn name_if_wordless(button: &NodeRef, attrs: &Attrs, name: &str) {
    let Some(button) = button.cast().filter(|_| attrs.text("aria-label").is_none()) else { return };
    let _ = match has_words(&content_of(&button)) {
        true => web_sys::Element::remove_attribute(&button, "aria-label"),
        false => button.set_attribute("aria-label", name),
    };
}
