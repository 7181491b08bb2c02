//! Finds the DOM nodes of a component, which Yew does not tell.

use std::cell::OnceCell;
use std::iter::successors;

use web_sys::{Node, Text};
use yew::{Callback, Html};

/// Two empty text nodes, before and after a component's output. No CSS selector can see them.
///
/// They are added only when the inspector first asks for the nodes. So they are never part of a
/// server's HTML or of hydration.
pub(crate) struct Markers {
    nodes: OnceCell<[Option<Node>; 2]>,
    rerender: Callback<()>,
}

impl Markers {
    /// `rerender` must make the component call [`around`](Self::around) again.
    pub fn new(rerender: Callback<()>) -> Self {
        Self { nodes: OnceCell::new(), rerender }
    }

    /// The markers' slots are there from the start, so that `html` keeps its state when they fill.
    pub fn around(&self, html: Html) -> Html {
        let markers = self.nodes.get().cloned().unwrap_or_default();
        let [start, end] = markers.map(|node| node.map(Html::VRef).unwrap_or_default());
        Html::from_iter([start, html, end])
    }

    /// The nodes between the markers. The first call asks for the markers, and finds nothing yet.
    pub fn nodes(&self) -> Vec<Node> {
        let Some([Some(start), Some(end)]) = self.nodes.get() else {
            if self.nodes.set([(); 2].map(|()| Text::new().ok().map(Node::from))).is_ok() {
                self.rerender.emit(());
            }
            return Vec::new();
        };
        let mut nodes = Vec::new();
        for node in successors(start.next_sibling(), Node::next_sibling) {
            if node == *end {
                return nodes;
            }
            nodes.push(node);
        }
        Vec::new()
    }
}
