//! Keeps a component that shows nothing from having no DOM node at all.
//!
//! Yew finds where to insert a node by asking its next sibling. A component without a node passes
//! that question on to a sibling that may just have been removed, and Yew then panics.

use yew::{html, Component, Context, Html};

/// A node that shows nothing.
pub(crate) fn placeholder() -> Html {
    html! { <>{ "" }<HydrationMarker /></> }
}

/// Empty text leaves no trace in a server's HTML, so hydration inserts it before the next node. Yew
/// panics if that node was the marker of another component, which it has removed by then. This
/// component puts a marker there that is still in place.
struct HydrationMarker;

impl Component for HydrationMarker {
    type Message = ();
    type Properties = ();

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn view(&self, _: &Context<Self>) -> Html {
        Html::default()
    }
}

/// `html`, or the placeholder if `html` is empty.
pub(crate) fn or_placeholder(html: Html) -> Html {
    if is_empty(&html) {
        placeholder()
    } else {
        html
    }
}

/// Whether `html` holds nothing but empty fragments, as a false `if` or an empty `for` leaves.
pub(crate) fn is_empty(html: &Html) -> bool {
    matches!(html, Html::VList(list) if list.iter().all(is_empty))
}
