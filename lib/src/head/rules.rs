//! Which elements reach the head. The browser and the server both follow these rules.

use std::collections::HashSet;

use yew::AttrValue;

use crate::console::report;
use crate::outlet::{Address, ScopeId};

/// The server writes a comment before each element that it puts in the head: this text, and then the
/// description of a copy.
pub(crate) const SERVER_COMMENT: &str = "yc-head ";

const ALLOWED: [&str; 8] =
    ["base", "link", "meta", "noscript", "script", "style", "template", "title"];

/// The address of head contents. The document's head is in no scope.
pub(crate) fn head_address(scope: Option<ScopeId>) -> Address {
    struct Head;
    Address::new::<Head>(AttrValue::default(), scope)
}

/// A child element of a `HeadContent`.
pub(crate) trait HeadElement {
    /// In lower case.
    fn name(&self) -> String;

    fn attribute(&self, name: &str) -> Option<String>;

    fn is_allowed(&self) -> bool {
        ALLOWED.contains(&self.name().as_str())
    }

    /// Whether it is what a `PageTitle` or a `Publish` leaves where it is written.
    fn is_anchor(&self) -> bool {
        matches!(self.name().as_str(), "span" | "data") && self.attribute("hidden").is_some()
    }
}

/// `elements` without those that a later one overrides.
pub(crate) fn without_overridden<E: HeadElement>(mut elements: Vec<E>) -> Vec<E> {
    let mut taken = HashSet::new();
    elements.reverse();
    elements.retain(|element| {
        let keys = keys(element);
        let is_last = !keys.iter().any(|key| taken.contains(key));
        if is_last {
            taken.extend(keys);
        }
        is_last
    });
    elements.reverse();
    elements
}

/// A head has one element with each key at most.
fn keys(element: &impl HeadElement) -> Vec<String> {
    let attribute = |name| element.attribute(name).map(|value| value.to_ascii_lowercase());
    let is_canonical = |rel: String| rel.split_ascii_whitespace().any(|rel| rel == "canonical");
    let name = element.name();
    match name.as_str() {
        "title" | "base" => vec![name],
        "link" if attribute("rel").is_some_and(is_canonical) => vec!["canonical".into()],
        "meta" => {
            // HTML allows a `theme-color` for each media query.
            let media = attribute("media").unwrap_or_default();
            let key = |kind| Some(format!("{kind}={} {media}", attribute(kind)?));
            ["name", "property"].into_iter().filter_map(key).collect()
        }
        _ => Vec::new(),
    }
}

pub(crate) fn report_element(element: &impl HeadElement) {
    report_child(&format!("<{}>", element.name()));
}

pub(crate) fn report_text(text: &str) {
    report_child(&format!("the text \"{text}\""));
}

fn report_child(child: &str) {
    report(&format!(
        "{child} is not allowed in the document's <head>, so it is left out. Move it out \
         of the <HeadContent>, which takes these elements: {}.",
        ALLOWED.join(", ")
    ));
}
