use std::iter::successors;
use std::rc::Rc;

use web_sys::{Element, Node};

use crate::dom::closest;

/// Where a content or an outlet is written.
///
/// The document alone does not say that for something written inside a content, because that content
/// has been moved to an outlet, or is not shown at all.
pub(crate) struct Position {
    /// A content's anchor, or an outlet's element.
    pub element: Element,
    /// A content's host, which holds whatever is written inside the content.
    pub host: Option<Element>,
    /// The position of the content that this is written in.
    pub outer: Option<Rc<Position>>,
}

impl Position {
    /// This position, and those of the contents around it, from the inside out.
    pub fn ancestors(&self) -> impl Iterator<Item = &Self> {
        successors(Some(self), |position| position.outer.as_deref())
    }

    /// The top of the tree that this is written in: the document, or else the detached element in
    /// which `Suspense` keeps it.
    pub fn root(&self) -> Node {
        match &self.outer {
            Some(outer) if outer.contains(&self.element) => outer.root(),
            _ => self.element.get_root_node(),
        }
    }

    /// Whether `element` is in this content's host.
    pub fn contains(&self, element: &Element) -> bool {
        self.host.as_ref().is_some_and(|host| host.contains(Some(element)))
    }

    /// The innermost element that matches `selector` and is written around this one.
    pub fn closest(&self, selector: &str) -> Option<Element> {
        self.ancestors().find_map(|Self { element, outer, .. }| {
            closest(element, selector)
                .filter(|found| outer.as_ref().is_none_or(|outer| outer.contains(found)))
        })
    }

    pub fn precedes(&self, other: &Self) -> bool {
        // The two are compared inside the innermost content that holds them both.
        let outer = |position: &Self| position.outer.as_ref().map(Rc::as_ptr);
        for own in self.ancestors() {
            match other.ancestors().find(|sibling| outer(sibling) == outer(own)) {
                Some(sibling) if std::ptr::eq(own, sibling) => return std::ptr::eq(own, self),
                Some(sibling) => return precedes(&own.element, &sibling.element),
                None => {}
            }
        }
        false
    }
}

pub(crate) fn precedes(node: &Node, other: &Node) -> bool {
    node.compare_document_position(other) & Node::DOCUMENT_POSITION_FOLLOWING != 0
}
