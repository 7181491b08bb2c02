//! Elements whose name the app chooses.

use web_sys::{Document, Element};
use yew::AttrValue;

use crate::console::report;

const CHILDLESS: &str = "area base br col embed hr img input link meta param script source style \
    textarea title track wbr";

/// The common elements that exist only inside an `<svg>`, and those inside a `<math>`.
const SVG_TAGS: &str = "circle clipPath defs ellipse filter foreignObject g line linearGradient \
    marker mask path pattern polygon polyline radialGradient rect symbol text textPath tspan use";
const MATHML_TAGS: &str = "mfrac mi mn mo mover mroot mrow msqrt mstyle msub msubsup msup mtable \
    mtd mtext mtr munder munderover";

const SVG: &str = "http://www.w3.org/2000/svg";
const MATHML: &str = "http://www.w3.org/1998/Math/MathML";

/// The markup language of an element. It is fixed when the element is created, and the browser draws
/// an element only in a parent that takes its language.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Namespace {
    #[default]
    Html,
    Svg,
    MathMl,
}

impl Namespace {
    /// The namespace that an element of this name usually stands in. `<svg>` stands in HTML.
    pub fn of_tag(tag: Option<&str>) -> Self {
        let is_among = |tags: &str| tags.split_ascii_whitespace().any(|known| Some(known) == tag);
        if is_among(SVG_TAGS) {
            Self::Svg
        } else if is_among(MATHML_TAGS) {
            Self::MathMl
        } else {
            Self::Html
        }
    }

    /// The namespace that the children of `parent` need.
    pub fn inside(parent: &Element) -> Self {
        let own = match parent.namespace_uri().as_deref() {
            Some(SVG) => Self::Svg,
            Some(MATHML) => Self::MathMl,
            _ => return Self::Html,
        };
        own.inside_tag(&parent.local_name())
    }

    /// The namespace that the children of a `tag` need, when the `tag` stands in this namespace.
    pub fn inside_tag(self, tag: &str) -> Self {
        match tag {
            "svg" => Self::Svg,
            "math" => Self::MathMl,
            "foreignObject" | "mtext" => Self::Html,
            _ => self,
        }
    }

    /// The element that only groups its children. HTML has none that is right everywhere.
    pub fn group_tag(self) -> Option<&'static str> {
        match self {
            Self::Html => None,
            Self::Svg => Some("g"),
            Self::MathMl => Some("mrow"),
        }
    }

    /// The CSS `display` of an element that only groups its children. `contents` hides MathML.
    pub fn group_display(self) -> &'static str {
        match self {
            Self::Html => "contents",
            Self::Svg | Self::MathMl => "",
        }
    }

    /// A new element that can stand in this namespace.
    pub fn create_element(self, document: &Document, tag: &str) -> Option<Element> {
        let element = match (tag, self) {
            ("svg", _) | (_, Self::Svg) => document.create_element_ns(Some(SVG), tag),
            ("math", _) | (_, Self::MathMl) => document.create_element_ns(Some(MATHML), tag),
            (_, Self::Html) => document.create_element(tag),
        };
        element.ok()
    }
}

/// `tag`, if it names an element that can have children. Yew would panic on any other.
pub(crate) fn checked_tag(tag: &Option<AttrValue>) -> Option<AttrValue> {
    let tag = tag.as_ref()?;
    if can_have_children(tag) {
        return Some(tag.clone());
    }
    report(&format!(
        "tag=\"{tag}\" does not name an element that can have children, so the prop is ignored. \
         Give a tag name such as \"li\"."
    ));
    None
}

fn can_have_children(tag: &str) -> bool {
    tag.starts_with(|first: char| first.is_ascii_alphabetic())
        && tag.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        && !CHILDLESS.split_ascii_whitespace().any(|childless| childless.eq_ignore_ascii_case(tag))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_names_of_containers_pass() {
        assert!(["li", "h1", "TR", "my-card"].into_iter().all(can_have_children));
        assert!(!["", "1a", "a b", "a>", "INPUT", "script"].into_iter().any(can_have_children));
    }
}
