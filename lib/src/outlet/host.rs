use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Node};

use super::scroll::ScrollMemory;
use crate::dom::{focus, focused_element};

/// The element that holds a content's children. Yew's listeners are on it for good, so it moves and
/// is never swapped.
pub(super) struct Host {
    pub element: Element,
    pub scroll: ScrollMemory,
}

impl Host {
    pub fn new(element: Element) -> Self {
        Self { scroll: ScrollMemory::new(&element), element }
    }

    pub fn is_in(&self, parent: Option<&Element>) -> bool {
        self.element.parent_element().as_ref() == parent
    }

    /// Puts it before `next` in `parent`, or without a parent takes it out of the page.
    pub fn move_to(&self, parent: Option<&Element>, next: Option<&Node>) {
        let (host, Some(parent)) = (&self.element, parent) else { return self.element.remove() };
        if !host.is_connected() {
            let _ = parent.insert_before(host, next);
        } else if move_keeping_state(host, parent, next).is_err() {
            let focused = focused_element().filter(|focused| host.contains(Some(focused)));
            let _ = parent.insert_before(host, next);
            focused.inspect(focus);
        }
    }
}

/// `moveBefore` keeps focus, open popovers and frames. Not every browser has it.
fn move_keeping_state(host: &Node, parent: &Node, next: Option<&Node>) -> Result<JsValue, JsValue> {
    let move_before: Function = Reflect::get(parent, &"moveBefore".into())?.dyn_into()?;
    move_before.call2(parent, host, next.map_or(&JsValue::NULL, AsRef::as_ref))
}
