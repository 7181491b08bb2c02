//! Takes over what a server has put in outlets and anchors.
//!
//! Yew cannot hydrate a portal. So the server's HTML has a *copy* of each content, which stays until
//! the live content replaces it. Each copy names a *placeholder* in its content's anchor, and lasts
//! as long as that is in the page and unclaimed. A page that suspends while it hydrates keeps its
//! HTML on show, with the placeholder, and so its copies stay too.

mod handover;

use web_sys::{Element, Node};
use yew::{html, AttrValue, Html};

pub(super) use handover::Handover;

use crate::renderers::CAN_HYDRATE;

/// The server's element for what has no `tag`. It has `display: contents` by nature, where a
/// `style` attribute would break a strict content security policy.
pub(crate) const WRAPPER: &str = "slot";
/// On a copy: a key of its own, its `order`, and the id of its placeholder, with spaces between.
pub(crate) const COPY: &str = "data-yc-copy";

pub(super) struct ServerCopy {
    pub element: Element,
    pub order: i32,
    pub placeholder: Element,
}

/// What an outlet found in itself.
pub(super) enum Adopted {
    Nothing,
    WrappedFallback,
    Copies { _handover: Option<Handover> },
}

impl Adopted {
    pub fn has_copies(&self) -> bool {
        CAN_HYDRATE && matches!(self, Self::Copies { .. })
    }
}

/// What stands in an anchor on the server. It is also how a content knows that it is hydrating.
pub(super) fn placeholder() -> Html {
    html! { <span /> }
}

/// Raw HTML hydrates to the nodes between its markers, whatever they are.
pub(super) fn whatever_is_there() -> Html {
    Html::from_html_unchecked(AttrValue::Static(""))
}

/// The view that matches a server's HTML in `anchor`, or `None` in an anchor that is new.
pub(super) fn in_anchor(anchor: &Element) -> Option<(Html, Option<Handover>)> {
    let first = CAN_HYDRATE.then(|| anchor.first_element_child())??;
    if first.has_attribute(COPY) {
        return Some((whatever_is_there(), Handover::new(anchor)));
    }
    let _ = first.remove_attribute("id");
    Some((placeholder(), None))
}

/// Reads a server's HTML in `outlet`.
pub(super) fn in_outlet(outlet: &Element) -> (Adopted, Vec<ServerCopy>) {
    let Some(first) = outlet.first_element_child() else { return (Adopted::Nothing, Vec::new()) };
    if !first.has_attribute(COPY) {
        let is_wrapper = first.local_name() == WRAPPER;
        return (if is_wrapper { Adopted::WrappedFallback } else { Adopted::Nothing }, Vec::new());
    }
    let adopted = Adopted::Copies { _handover: Handover::new(outlet) };
    let elements = std::iter::successors(Some(first), Element::next_element_sibling);
    (adopted, elements.filter_map(read_copy).collect())
}

pub(super) fn copy_has_expired(placeholder: &Element) -> bool {
    !placeholder.is_connected() || !placeholder.has_attribute("id")
}

fn read_copy(element: Element) -> Option<ServerCopy> {
    let description = element.get_attribute(COPY)?;
    let mut words = description.split(' ').skip(1);
    let (order, id) = (words.next()?.parse().ok()?, words.next()?);
    // A content that has hydrated before its outlet has claimed its placeholder already.
    let document = Node::owner_document(&element)?;
    let placeholder =
        document.get_element_by_id(id).or_else(|| document.create_element("i").ok())?;
    Some(ServerCopy { element, order, placeholder })
}
