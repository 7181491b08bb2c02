//! What outlets and contents do under our server renderer.
//!
//! Each renders in place, so that it has its page's contexts and `Suspense`, between two markers.
//! The renderer then moves the text. A marker begins with a random token that no user can know.

use std::cell::RefCell;
use std::iter::successors;
use std::rc::Rc;

use yew::html::{AnyScope, Scope};
use yew::prelude::*;

pub(crate) use super::address::Address;
use super::entries::{ContentSettings, OutletSettings};
pub(crate) use super::form::{CONTROLS, OUR_DISABLED, OUR_FORM};
pub(crate) use super::hydration::COPY;
pub(crate) use super::order::{select, OutletMode};

/// After the token and the index of a part, this opens it. After the token alone, it closes one.
pub(crate) const MARKER_END: char = ';';

/// What stands between two markers.
pub(crate) enum Part {
    Page,
    /// One element.
    Content {
        address: Address,
        order: i32,
        inline: bool,
        is_admitted: bool,
    },
    /// The fallback. `depth` counts the components around it.
    Outlet {
        address: Address,
        mode: OutletMode,
        depth: usize,
    },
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
    pub fn mark(&self, part: Part, html: Html) -> Html {
        let (token, mut parts) = (&self.token, self.parts.borrow_mut());
        let open = format!("{token}{}{MARKER_END}", parts.len());
        parts.push(part);
        html! { <>{ open }{ html }{ format!("{token}{MARKER_END}") }</> }
    }

    pub(super) fn around<C: BaseComponent>(component: &Scope<C>) -> Option<Self> {
        component.context(Callback::noop()).map(|(prerender, _)| prerender)
    }

    pub(super) fn content(
        &self,
        settings: &ContentSettings,
        is_admitted: bool,
        host: Html,
    ) -> Html {
        let ContentSettings { address, order, inline } = settings.clone();
        self.mark(Part::Content { address, order, inline, is_admitted }, host)
    }

    pub(super) fn outlet(&self, settings: &OutletSettings, at: &AnyScope, fallback: Html) -> Html {
        let depth = successors(Some(at), |scope| scope.get_parent()).count();
        let (address, mode) = (settings.address.clone(), settings.mode);
        self.mark(Part::Outlet { address, mode, depth }, fallback)
    }
}
