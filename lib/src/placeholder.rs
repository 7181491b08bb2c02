//! Keeps a component that shows nothing from having no DOM node at all.
//!
//! Yew finds where to insert a node by asking its next sibling. A component without a node passes
//! that question on to a sibling that may just have been removed, and Yew then panics.

use yew::virtual_dom::VText;
use yew::{component, html, Html};

use crate::renderers::{CAN_HYDRATE, CAN_SERVE};

/// A node that shows nothing.
pub(crate) fn placeholder() -> Html {
    let text = Html::from(VText::new(""));
    if CAN_HYDRATE || CAN_SERVE {
        return html! { <>{ text }<Bookmark /></> };
    }
    text
}

/// Empty text leaves no trace in a server's HTML, so hydration makes it anew before the next node.
/// It panics if that was another component's marker, which has gone by then. This one's is there.
#[component]
fn Bookmark() -> Html {
    Html::default()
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
