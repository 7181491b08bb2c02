//! Finds the subject at a point of the page.

use std::iter::successors;
use std::rc::Rc;

use js_sys::{Array, Map};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node, ShadowRoot};

use crate::trace::{Subject, SubjectId};

/// The subject that each node belongs to.
pub(super) struct Picker(Map);

impl Picker {
    pub fn new(subjects: &[(SubjectId, Rc<dyn Subject>)]) -> Self {
        let owners = Map::new();
        // A child registers before its parent. So of two with the same node, the inner one wins.
        for (id, subject) in subjects.iter().rev() {
            for node in subject.nodes() {
                owners.set(&node, &(*id as f64).into());
            }
        }
        Self(owners)
    }

    /// The innermost subject at a point of the viewport.
    pub fn subject_at(&self, (x, y): (i32, i32)) -> Option<SubjectId> {
        let (x, y) = (x as f32, y as f32);
        let mut element = topmost(web_sys::window()?.document()?.elements_from_point(x, y))?;
        while let Some(inner) = element
            .shadow_root()
            .and_then(|it| topmost(it.elements_from_point(x, y)))
            .filter(|inner| inner.get_root_node() != element.get_root_node())
        {
            element = inner;
        }
        let parent = |node: &Node| match node.dyn_ref::<ShadowRoot>() {
            Some(root) => Some(root.host().into()),
            None => node.parent_node(),
        };
        let id = successors(Some(element.into()), parent).find_map(|it| self.0.get(&it).as_f64());
        id.map(|id| id as SubjectId)
    }
}

/// The first of `elements` that is not the inspector, whose overlay covers the page.
fn topmost(elements: Array) -> Option<Element> {
    let mut elements = elements.iter().map(Element::unchecked_from_js);
    elements.find(|element| element.local_name() != "yc-inspector")
}
