//! What outlets and contents do under our server renderer.
//!
//! Each renders in place, so that it has its page's contexts and `Suspense`, between two markers.
//! The renderer then moves the text. A marker begins with a random token that no user can know.

use std::cell::RefCell;
use std::rc::Rc;

use yew::html::Scope;
use yew::prelude::*;

pub(crate) use super::form::{CONTROLS, OUR_DISABLED, OUR_FORM};
pub(crate) use super::hydration::{COPY, WRAPPER};
use super::{Address, OutletMode, SourceSettings};
use crate::dom::Namespace;

/// An opening marker is the token, the index of a part, and this. A closing marker has no index.
pub(crate) const MARKER_END: char = ';';

/// What stands between two markers.
pub(crate) enum Part {
    Page,
    /// The content's host, which is one element.
    Content(ContentPart),
    /// The outlet's fallback.
    Outlet(OutletPart),
}

pub(crate) struct ContentPart {
    pub settings: SourceSettings,
    pub gates_are_open: bool,
    /// Without a tag, the host is a [`WRAPPER`].
    pub has_tag: bool,
    /// The namespace that the anchor was named for.
    pub namespace: Namespace,
}

pub(crate) struct OutletPart {
    pub address: Address,
    pub mode: OutletMode,
    /// The number of components around it.
    pub depth: usize,
    /// The namespace that its children need.
    pub namespace: Namespace,
}

/// One request's context.
#[derive(Clone)]
pub(crate) struct Prerender {
    pub token: Rc<str>,
    pub parts: Rc<RefCell<Vec<Part>>>,
}

impl PartialEq for Prerender {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.parts, &other.parts)
    }
}

impl Prerender {
    /// `None` unless our server renderer is rendering `component`.
    pub(super) fn of<C: BaseComponent>(component: &Scope<C>) -> Option<Self> {
        component.context(Callback::noop()).map(|(prerender, _)| prerender)
    }

    /// `html` between the markers of a new part.
    pub fn mark(&self, part: Part, html: Html) -> Html {
        let (token, mut parts) = (&self.token, self.parts.borrow_mut());
        let open = format!("{token}{}{MARKER_END}", parts.len());
        parts.push(part);
        html! { <>{ open }{ html }{ format!("{token}{MARKER_END}") }</> }
    }
}
