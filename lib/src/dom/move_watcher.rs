use web_sys::Node;

use super::Observer;

/// Calls back, before the next paint, when a node may have moved or left the document, or when
/// anything inside it comes or goes.
///
/// Yew moves the nodes of a keyed list and of a suspended subtree without telling the components in
/// them. Every such move changes the children of one of the node's ancestors, so only those are
/// observed, and changes elsewhere in the page cost nothing.
pub(crate) struct MoveWatcher(Observer);

impl MoveWatcher {
    pub(crate) fn new(callback: impl Fn() + 'static) -> Self {
        Self(Observer::new(Box::new(move |_| callback())))
    }

    /// Watches `node`, where it is now, and nothing else.
    pub(crate) fn watch(&self, node: &Node) {
        self.0.disconnect();
        self.0.observe_inside(node, &[]);
        for ancestor in std::iter::successors(node.parent_node(), Node::parent_node) {
            self.0.observe_children(&ancestor);
        }
    }
}
