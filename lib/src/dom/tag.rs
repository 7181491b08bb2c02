//! Elements whose name the app chooses.

use std::rc::Rc;

use yew::virtual_dom::VTag;
use yew::{AttrValue, Html};

use crate::console::report;

const CHILDLESS: &str = "area base br col embed hr img input link meta param script source style \
    textarea title track wbr";

/// `tag`, if it names an element that can have children. Yew would panic on any other.
pub(crate) fn checked_tag(tag: &Option<AttrValue>) -> Option<AttrValue> {
    let tag = tag.as_ref()?;
    if can_have_children(tag) {
        return Some(tag.clone());
    }
    report(&format!(
        "tag=\"{tag}\" is not an element that can hold markup, so it is ignored. Give a name such \
         as \"li\"."
    ));
    None
}

fn can_have_children(tag: &str) -> bool {
    let (name, mut childless) = (tag.as_bytes(), CHILDLESS.as_bytes().split(|byte| *byte == b' '));
    name.first().is_some_and(u8::is_ascii_alphabetic)
        && name.iter().all(|byte| byte.is_ascii_alphanumeric() || *byte == b'-')
        && !childless.any(|other| other.eq_ignore_ascii_case(name))
}

/// `element`, which has no listeners, under another name. `<@{tag}>` does this in much more code.
pub(crate) fn retag(element: Html, tag: AttrValue) -> VTag {
    let mut renamed = VTag::new(tag);
    if let Html::VTag(mut element) = element {
        if let Some(element) = Rc::get_mut(&mut element) {
            std::mem::swap(&mut renamed.attributes, &mut element.attributes);
            std::mem::swap(&mut renamed.node_ref, &mut element.node_ref);
            if let Some((own, given)) = renamed.children_mut().zip(element.children_mut()) {
                std::mem::swap(own, given);
            }
        }
    }
    renamed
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
