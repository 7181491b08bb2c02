use std::rc::Rc;

use web_sys::{Element, Node};

use super::entries::ContentEntry;
use crate::dom::closest;

/// Where a content or an outlet is written.
///
/// Inside a content that is not where its element is in the document, as the outer content has been
/// carried off to an outlet, or has none.
pub(super) struct Position {
    pub element: Element,
    pub within: Option<Rc<ContentEntry>>,
}

impl Position {
    /// The positions from this one outwards, through the contents around it.
    pub fn outwards(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |position| Some(&position.within.as_ref()?.position))
    }

    /// The top of the tree that this is written in: the document, or else the detached element in
    /// which `Suspense` keeps it.
    pub fn root(&self) -> Node {
        match &self.within {
            Some(outer) if outer.host.element.contains(Some(&self.element)) => {
                outer.position.root()
            }
            _ => self.element.get_root_node(),
        }
    }

    pub fn is_in_document(&self) -> bool {
        self.root().is_connected()
    }

    /// The innermost element that matches `selector` and is written around this one.
    pub fn closest(&self, selector: &str) -> Option<Element> {
        self.outwards().find_map(|Self { element, within }| {
            let is_inside = |found: &Element| {
                within.as_ref().is_none_or(|outer| outer.host.element.contains(Some(found)))
            };
            closest(element, selector).filter(is_inside)
        })
    }

    pub fn precedes(&self, other: &Self) -> bool {
        // The two are compared inside the innermost content that holds them both.
        for own in self.outwards() {
            let around = own.within.as_ref().map(Rc::as_ptr);
            let sibling = other.outwards().find(|it| it.within.as_ref().map(Rc::as_ptr) == around);
            match sibling {
                Some(sibling) if std::ptr::eq(own, sibling) => return std::ptr::eq(own, self),
                Some(sibling) => return precedes(&own.element, &sibling.element),
                None => {}
            }
        }
        false
    }
}

pub(super) fn precedes(node: &Node, other: &Node) -> bool {
    node.compare_document_position(other) & Node::DOCUMENT_POSITION_FOLLOWING != 0
}
