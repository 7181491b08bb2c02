//! Where a dialog stands in the page.
//!
//! It stays as near to its menu as it can, so that the app's selectors and themes reach it. What it
//! would have inherited from the elements that it has to leave is copied to its host.

use std::cell::RefCell;
use std::iter::successors;

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{Document, Element, Node};
use yew::{create_portal, html, Html, NodeRef};

use crate::dom::{
    after_current_changes, closest, computed_style, computed_value, is_rendered, matches,
    set_style, FORM_BOUNDARY,
};
use crate::menu::contain::ACTIVATED_BY_CLICK;
use crate::menu::handle::MenuHandle;

/// These would hide or disable a dialog, own its fields, lend it their role, or be dragged by it.
/// Any other popover would close if a dialog opened outside it.
const UNFIT_ANCESTORS: &str =
    "[popover=manual],[inert],fieldset,form,[role=toolbar],[draggable=true]";
const INHERITED: [&str; 6] =
    ["color-scheme", "direction", "font-family", "font-size", "font-style", "font-weight"];

pub(super) struct DialogHost {
    element: Element,
    /// The portal's parent, which Yew keeps for good. It is cut from the page at the end, or Yew
    /// would keep that too.
    pub anchor: NodeRef,
    /// Where the search for the host's parent started last time.
    nearest_parent: RefCell<Option<Node>>,
}

impl DialogHost {
    pub fn new() -> Self {
        let element = document().create_element("div").unwrap_throw();
        let _ = element.set_attribute(FORM_BOUNDARY, "");
        Self { element, anchor: NodeRef::default(), nearest_parent: RefCell::default() }
    }

    pub fn portal(&self, dialog: Html) -> Html {
        html! { <span ref={&self.anchor} hidden=true>{ create_portal(dialog, self.element.clone()) }</span> }
    }

    /// Puts the host in the nearest element around `menu` that would show it. `is_hidden` says that
    /// its present parent does not.
    pub fn place_near(&self, menu: &Element, is_hidden: bool) {
        let nearest = parent_for(menu);
        let has_moved = self.nearest_parent.replace(nearest.clone()) != nearest;
        if !has_moved && !is_hidden && self.element.is_connected() {
            return;
        }
        let mut parents = successors(nearest, |parent| parent_for(parent.dyn_ref()?));
        let parent = parents.find(shows_a_new_child).or_else(|| Some(document().body()?.into()));
        if let Some(parent) = parent.filter(|it| self.element.parent_node().as_ref() != Some(it)) {
            let _ = parent.append_child(&self.element);
            inherit(&self.element, menu);
        }
    }

    pub fn remove(&self) {
        self.element.remove();
        if let Some(anchor) = self.anchor.cast::<Element>() {
            after_current_changes(move || anchor.remove());
        }
    }
}

/// The parent of `element`, or of its outermost ancestor that a dialog must not be in.
fn parent_for(element: &Element) -> Option<Node> {
    let unfit = format!("{UNFIT_ANCESTORS},{ACTIVATED_BY_CLICK}");
    let path = successors(Some(element.clone()), |it| closest(&it.parent_element()?, &unfit));
    path.last()?.parent_node()
}

/// A closed `<details>` shows only its summary, and a custom element only what it has a slot for.
fn shows_a_new_child(parent: &Node) -> bool {
    let probe = document().create_element("div").unwrap_throw();
    set_style(&probe, "display", "block");
    let is_shown = parent.append_child(&probe).is_ok() && is_rendered(&probe);
    probe.remove();
    is_shown
}

fn document() -> Document {
    web_sys::window().and_then(|window| window.document()).unwrap_throw()
}

/// Whether the part of the page that has `menu` is shown.
pub(crate) fn is_menu_seen(menu: &MenuHandle) -> bool {
    menu.root_element().as_ref().and_then(surroundings).is_some_and(|it| is_seen(&it))
}

/// An app may hide a trigger and open its menu by a right click, so there the parent counts.
fn surroundings(menu: &Element) -> Option<Element> {
    if matches(menu, "[role=toolbar]") {
        Some(menu.clone())
    } else {
        menu.parent_element()
    }
}

/// An element with `display: contents` has no box, and is seen if its parent is.
fn is_seen(element: &Element) -> bool {
    successors(Some(element.clone()), |it| it.parent_element())
        .find(|it| computed_value(it, "display") != "contents")
        .is_none_or(|with_box| is_rendered(&with_box))
}

/// Gives `host` the values in which it differs from `menu`. It goes on inheriting the others.
fn inherit(host: &Element, menu: &Element) {
    let _ = host.remove_attribute("style");
    set_style(host, "display", "contents");
    let is_elsewhere =
        |it: &Element| it.is_connected() && host.parent_element().as_ref() != Some(it);
    let Some(source) = &surroundings(menu).filter(is_elsewhere) else { return };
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
