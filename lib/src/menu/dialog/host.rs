//! Where a dialog stands in the page.
//!
//! It stays as near to its menu as it can, so that the app's selectors and themes reach it. What it
//! would have inherited from the elements that it has to leave is copied to its host.

use std::iter::successors;
use std::rc::Rc;

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{Element, Node};

use crate::dom::{closest, computed_style, computed_value, is_rendered, set_style, FORM_BOUNDARY};
use crate::menu::contain::ACTIVATED_BY_CLICK;
use crate::menu::handle::{MenuHandle, MenuKind};

/// These would hide a dialog, own or disable its fields, or lend it their role.
const UNFIT_ANCESTORS: &str = "[popover],[role=toolbar],form,fieldset";
const INHERITED: [&str; 6] =
    ["color-scheme", "direction", "font-family", "font-size", "font-style", "font-weight"];

pub(super) struct DialogHost {
    pub element: Element,
    menu: Rc<MenuHandle>,
}

impl DialogHost {
    /// A host that is in the page already, so that the effects of the dialog's children find it so.
    pub fn new(menu: Rc<MenuHandle>) -> Self {
        let document = web_sys::window().and_then(|window| window.document()).unwrap_throw();
        let host = Self { element: document.create_element("div").unwrap_throw(), menu };
        let _ = host.element.set_attribute(FORM_BOUNDARY, "");
        host.attach();
        host
    }

    /// Puts the host where it belongs now. Returns `false` if the menu's place cannot be seen.
    pub fn attach(&self) -> bool {
        let Some(root) = self.menu.root_element() else { return false };
        // An app may hide a trigger and open its menu by a right click, so the parent counts.
        let is_toolbar = matches!(self.menu.root().kind, MenuKind::Overflow(_));
        let place = if is_toolbar { Some(root.clone()) } else { root.parent_element() };
        let (Some(place), Some(parent)) = (place.filter(is_seen), parent_for(&root)) else {
            return false;
        };
        if self.element.parent_node().as_ref() != Some(&parent) {
            let _ = parent.append_child(&self.element);
            inherit(&self.element, &place);
        }
        true
    }
}

/// The parent of `root`, or of its outermost ancestor that a dialog must not be in.
fn parent_for(root: &Element) -> Option<Node> {
    let unfit = format!("{UNFIT_ANCESTORS},{ACTIVATED_BY_CLICK}");
    let path = successors(Some(root.clone()), |it| closest(&it.parent_element()?, &unfit));
    path.last()?.parent_node()
}

/// An element with `display: contents` has no box, and is seen if its parent is.
fn is_seen(element: &Element) -> bool {
    successors(Some(element.clone()), |it| it.parent_element())
        .find(|it| computed_value(it, "display") != "contents")
        .is_none_or(|with_box| is_rendered(&with_box))
}

/// Gives `host` the values in which it differs from `source`. It goes on inheriting the others.
fn inherit(host: &Element, source: &Element) {
    let _ = host.remove_attribute("style");
    set_style(host, "display", "contents");
    if host.parent_element().as_ref() == Some(source) {
        return;
    }
    let names = custom_properties(source).into_iter().chain(INHERITED.map(String::from));
    let values = names.map(|name| (computed_value(source, &name), name));
    let differing: Vec<_> =
        values.filter(|(value, name)| *value != computed_value(host, name)).collect();
    for (value, name) in differing {
        set_style(host, &name, &value);
    }
    for name in ["dir", "lang"] {
        let owner = closest(source, &format!("[{name}]")).filter(|it| !it.contains(Some(host)));
        if let Some(value) = owner.and_then(|owner| owner.get_attribute(name)) {
            let _ = host.set_attribute(name, &value);
        }
    }
}

/// Firefox lists them only in the computed style, and older Chromium only in its map.
fn custom_properties(element: &Element) -> Vec<String> {
    let call = |target: &JsValue, method: &str| {
        Reflect::get(target, &method.into()).ok()?.dyn_ref::<Function>()?.call0(target).ok()
    };
    let in_map = call(element, "computedStyleMap").and_then(|map| call(&map, "keys"));
    let lists = in_map.into_iter().chain(computed_style(element).map(JsValue::from));
    let names = lists.flat_map(|list| Array::from(&list)).filter_map(|name| name.as_string());
    names.filter(|name| name.starts_with("--")).collect()
}
