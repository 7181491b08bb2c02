//! Keeps the browser from painting between a change of a value and the renders of its readers.
//!
//! After 16 ms of work Yew pauses, and the browser may paint. It does not pause while a render is
//! queued, but it does while only a message is, and a message is all that a hook can send. So each
//! publisher has a suspended component, in a `Suspense` of its own. Resuming that component queues a
//! render at once, and Yew handles the readers' messages before it gets to that render.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;
use yew::suspense::{Suspension, SuspensionHandle};

use crate::outlet::{registry, Address};

#[derive(Clone, Default)]
pub(super) struct PaintBlocker(Rc<Cell<Option<SuspensionHandle>>>);

impl PaintBlocker {
    /// The suspended component, to be rendered inside `anchor`. It also updates the readers at
    /// `address` whenever it is mounted or resumed. Yew renders it after the components that were
    /// mounted before it, so many changes cost one update.
    pub fn view(&self, anchor: &NodeRef, address: &Address) -> Html {
        html! {
            <Suspense><Suspended blocker={self.clone()} {anchor} address={address.clone()} /></Suspense>
        }
    }

    /// Keeps Yew from pausing until it has handled the messages that are sent meanwhile.
    pub fn block(&self) {
        if let Some(handle) = self.0.take() {
            handle.resume();
        }
    }
}

impl PartialEq for PaintBlocker {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(PartialEq, Properties)]
struct SuspendedProps {
    blocker: PaintBlocker,
    anchor: NodeRef,
    address: Address,
}

#[component]
fn Suspended(SuspendedProps { blocker, anchor, address }: &SuspendedProps) -> HtmlResult {
    let is_first_render = use_memo((), |()| Cell::new(true)).take();
    let is_server = anchor.get().is_none();
    if is_server {
        return Ok(Html::default());
    }
    let (suspension, handle) = Suspension::new();
    if is_first_render || registry::update(address) {
        // A suspension that has resumed already makes Yew queue this render again.
        handle.resume();
    } else {
        blocker.0.set(Some(handle));
    }
    Err(suspension.into())
}
