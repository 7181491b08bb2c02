//! Moves each content's host to where it should show, and touches nothing that is in place.

use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Node;

use super::address::Address;
use super::entries::{ContentEntry, OutletEntry};
use super::order::select;
use super::position::precedes;
use super::registry::Registry;
use crate::console::report;
use crate::dom::{focus, focused_element};

pub(super) fn arrange(registry: &Registry) {
    let mut is_placed = vec![false; registry.contents.len()];
    for outlet in &registry.outlets {
        let mut is_occupied = false;
        let mut next: Option<&Node> = None;
        for index in shown_in(outlet, registry).into_iter().rev() {
            let host = &registry.contents[index].host;
            if host.contains(Some(&outlet.position.element)) {
                report_cycle(outlet);
                continue;
            }
            place(host, &outlet.position.element, next);
            next = Some(host);
            is_placed[index] = true;
            is_occupied = true;
        }
        outlet.set_occupied(is_occupied);
    }
    for (content, is_placed) in registry.contents.iter().zip(is_placed) {
        if content.settings.borrow().inline {
            place(&content.host, &content.position.element, None);
        } else if !is_placed {
            content.host.remove();
        }
    }
    for watcher in &registry.watchers {
        let outlet = outlet_in_use(&watcher.address, registry);
        let args = outlet.map(|outlet| outlet.settings.borrow().args.clone());
        watcher.update(args, contents_for(&watcher.address, outlet, registry).len());
    }
}

/// The indices of the contents that `outlet` shows, in order.
fn shown_in(outlet: &OutletEntry, registry: &Registry) -> Vec<usize> {
    let settings = outlet.settings.borrow();
    if is_inside_own_content(outlet) {
        report_cycle(outlet);
    }
    if !outlet_in_use(&settings.address, registry).is_some_and(|used| std::ptr::eq(used, outlet)) {
        return Vec::new();
    }
    let contents = &registry.contents;
    let mut shown = contents_for(&settings.address, Some(outlet), registry);
    select(&mut shown, settings.mode, |a, b| contents[a].precedes(&contents[b]));
    shown
}

/// The newest outlet at `address`. One that is suspended gives way to one that can be seen.
fn outlet_in_use<'a>(address: &Address, registry: &'a Registry) -> Option<&'a OutletEntry> {
    let mut suspended = None;
    for outlet in &registry.outlets {
        if outlet.settings.borrow().address == *address && !is_inside_own_content(outlet) {
            if outlet.position.is_in_document() {
                return Some(outlet);
            }
            suspended = suspended.or(Some(&**outlet));
        }
    }
    suspended
}

/// The indices of the contents sent to `address`, but for those that are suspended on their own.
fn contents_for(address: &Address, outlet: Option<&OutletEntry>, from: &Registry) -> Vec<usize> {
    let outlet_root = outlet.map(|outlet| outlet.position.root());
    let is_live = |content: &ContentEntry| {
        let root = content.position.root();
        root.is_connected() || Some(root) == outlet_root
    };
    let mut indices = Vec::new();
    for (index, content) in from.contents.iter().enumerate() {
        if content.is_sent_to(address) && is_live(content) {
            indices.push(index);
        }
    }
    indices
}

fn is_inside_own_content(outlet: &OutletEntry) -> bool {
    let address = &outlet.settings.borrow().address;
    let mut around = outlet.position.outwards().filter_map(|position| position.within.as_ref());
    around.any(|content| content.is_sent_to(address))
}

fn report_cycle(outlet: &OutletEntry) {
    if !outlet.has_reported_cycle.replace(true) {
        report(&[
            "the outlet with name=\"",
            &outlet.settings.borrow().address.name,
            "\" is inside a content that it would have to show. Move the outlet out of that \
             content, give it another `name`, or wrap it in an <OutletScope>.",
        ]);
    }
}

/// Makes `host` a child of `parent`, somewhere before `next`.
fn place(host: &Node, parent: &Node, next: Option<&Node>) {
    if host.parent_node().as_ref() == Some(parent) && next.is_none_or(|next| precedes(host, next)) {
        return;
    }
    if !host.is_connected() {
        let _ = parent.insert_before(host, next);
    } else if move_keeping_state(host, parent, next).is_err() {
        let focused = focused_element().filter(|focused| host.contains(Some(focused)));
        let _ = parent.insert_before(host, next);
        focused.inspect(focus);
    }
}

/// `moveBefore` keeps focus, open popovers and frames. Not every browser has it.
fn move_keeping_state(host: &Node, parent: &Node, next: Option<&Node>) -> Result<JsValue, JsValue> {
    let move_before: Function = Reflect::get(parent, &"moveBefore".into())?.dyn_into()?;
    move_before.call2(parent, host, next.map_or(&JsValue::NULL, AsRef::as_ref))
}
