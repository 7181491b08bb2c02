//! Takes over what a server has put in outlets and anchors.
//!
//! Yew cannot hydrate a portal. So the server's HTML has a *copy* of each content, which stays until
//! the live content replaces it. Each copy names a *placeholder* in its content's anchor, and lasts
//! as long as the placeholder is in the page and has its id. A page that suspends while it hydrates
//! keeps its HTML in the document, with the placeholder, and so its copies stay too.

mod fields;

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::virtual_dom::VTag;
use yew::{AttrValue, Html};

pub(super) use fields::FieldRestorer;

use super::address::Address;
use super::entries::{Gates, Payload, Placement, Source, SourceSettings};
use super::host::Host;
use super::position::Position;
use super::registry;

/// The server's element for what has no `tag`. It has `display: contents` by default, where a
/// `style` attribute would break a strict content security policy.
pub(crate) const WRAPPER: &str = "slot";
/// The attribute that describes a copy: a key of its own, its `order`, and the id of its
/// placeholder, with spaces between.
pub(crate) const COPY: &str = "data-yc-copy";

/// What stands in an anchor on the server. It is also how a content knows that it is hydrating.
pub(super) fn placeholder(tag: AttrValue) -> Html {
    VTag::new(tag).into()
}

/// The view that matches the server's copies. Raw HTML hydrates to whatever is between its markers.
pub(super) fn server_copies() -> Html {
    Html::from_html_unchecked(AttrValue::Static(""))
}

/// The view that matches the server's HTML in `anchor`, or `None` in an anchor that is new.
pub(super) fn read_anchor(anchor: &Element) -> Option<(Html, Option<Rc<FieldRestorer>>)> {
    let first = anchor.first_element_child()?;
    if first.has_attribute(COPY) {
        return Some((server_copies(), FieldRestorer::new(anchor)));
    }
    // Two apps with the very same HTML have the same ids, and a copy may have found either one.
    if first.is_connected() {
        let (document, id) = (first.owner_document()?, first.id());
        while let Some(placeholder) = document.get_element_by_id(&id) {
            placeholder.remove_attribute("id").ok()?;
        }
    }
    let _ = first.remove_attribute("id");
    Some((placeholder(first.local_name().into()), None))
}

/// A source that shows the server's `copy` as a content is shown, until the live content is there.
pub(crate) fn copy_as_source(
    description: &str,
    copy: Element,
    address: &Address,
) -> Option<Rc<Source>> {
    let mut words = description.split_ascii_whitespace();
    let (_key, order, id) = (words.next()?, words.next()?.parse().ok()?, words.next()?);
    // If the content has hydrated already, any element without an id makes the copy expire.
    let document = copy.owner_document()?;
    let element = document.get_element_by_id(id).or_else(|| document.create_element("i").ok())?;
    registry::watch(&element);
    let settings = SourceSettings { address: address.clone(), order, placement: Placement::Outlet };
    Some(Rc::new(Source {
        settings: RefCell::new(settings),
        position: Rc::new(Position { element, host: None, outer: None }),
        gates: Gates::default(),
        payload: Payload::ServerCopy(Host::new(copy, None)),
    }))
}
