//! Gives the look to the document and to shadow roots, as one constructed style sheet. Unlike a
//! `<style>` element, that needs no exception in a content security policy.
//!
//! The rules stand in a cascade layer between Tailwind's resets and its utilities. A reset in no
//! layer would beat them, so each element also has `revert-layer` outside the layer, at the
//! weight of one element name: more than `*`, and less than any class. Under that WebKit drops a
//! logical shorthand that has a `var()` in it, such as `margin-inline`, so the rules have none.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::{Array, Reflect};
use wasm_bindgen::JsCast;
use web_sys::{CssStyleSheet, Node};
use yew::NodeRef;

use crate::dom::Observer;

thread_local! {
    /// `None` where there is no page.
    static SHEET: Option<CssStyleSheet> = cfg!(all(target_arch = "wasm32", target_os = "unknown"))
        .then(|| CssStyleSheet::new().ok())
        .flatten();
    static PARTS: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
    /// The root that adopted the sheet last. All rows of a table have the same.
    static LAST_ROOT: Cell<Option<Node>> = const { Cell::new(None) };
}

/// Adds `part` to the sheet, once, and the sheet to the document.
pub(crate) fn add(part: &'static str) {
    let text = PARTS.with_borrow_mut(|parts| {
        let is_new = parts.iter().all(|other| !std::ptr::eq(*other, part));
        is_new.then(|| {
            parts.push(part);
            parts.concat()
        })
    });
    SHEET.with(|sheet| {
        if let Some((sheet, text)) = sheet.as_ref().zip(text) {
            let _ = sheet.replace_sync(&text);
            if let Some(document) = web_sys::window().and_then(|window| window.document()) {
                adopt(&document);
            }
        }
    });
}

/// Makes sure that the sheet applies to `element`, which may be in a shadow root.
pub(crate) fn adopt_around(element: &NodeRef) {
    let Some(root) = element.get().map(|element| element.get_root_node()) else { return };
    if LAST_ROOT.replace(Some(root.clone())).as_ref() == Some(&root) {
        return;
    }
    if root.is_connected() {
        return adopt(&root);
    }
    // `Suspense` keeps it in a detached element, and will move it from there, or remove it. The
    // observer owns itself until then.
    let (element, slot) = (element.clone(), Rc::new(Cell::new(None)));
    let own_slot = slot.clone();
    let observer = Observer::new(Box::new(move |_| {
        own_slot.take();
        adopt_again(&element);
    }));
    observer.observe_children(&root);
    slot.set(Some(observer));
}

/// [`adopt_around`], in case the app has replaced its root's sheets since.
pub(crate) fn adopt_again(element: &NodeRef) {
    LAST_ROOT.take();
    adopt_around(element);
}

fn adopt(root: &Node) {
    let sheets = Reflect::get(root, &"adoptedStyleSheets".into()).unwrap_or_default();
    SHEET.with(|sheet| {
        if let Some((sheets, sheet)) = sheets.dyn_ref::<Array>().zip(sheet.as_ref()) {
            if !sheets.includes(sheet, 0) {
                let _ = Reflect::set_u32(sheets, sheets.length(), sheet);
            }
        }
    });
}
