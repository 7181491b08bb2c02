//! The listeners find the area and its menu in the page. So they hold no state, and one set on a
//! `<tbody>` serves all its rows.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::{oncontextmenu, onkeydown, onpointerdown};

use super::long_press;
use crate::dom::{all, closest, is_selected};
use crate::menu::input::{ignore_release, ignore_repeats, listen, TEXT_FIELD};
use crate::menu::trigger::{open_menu_of, Entry};

const AREA: &str = "[data-yc-area]";

thread_local! {
    /// Whether the last press was on selected text. On macOS a right click selects a word by itself.
    static WAS_SELECTED: Cell<Option<bool>> = const { Cell::new(None) };
}

/// Makes `element` serve the areas in it, or the area that it is.
pub(crate) fn listen_for_areas(element: Html) -> Html {
    listen(element, &[&[oncontextmenu, onkeydown, onpointerdown]], Rc::new(handle))
}

fn handle(name: &str, event: &Event) {
    let target: Element = event.target_unchecked_into();
    // An area inside this one, or the app, has seen to it.
    if event.default_prevented() {
        return;
    }
    match name {
        "pointerdown" => on_press(event.unchecked_ref(), &target),
        "keydown" => on_key(event.unchecked_ref(), &target),
        _ => on_context_menu(event.unchecked_ref(), &target),
    }
}

fn on_press(press: &PointerEvent, target: &Element) {
    let is_on_selection = is_selected(target);
    WAS_SELECTED.set(Some(is_on_selection));
    if press.pointer_type() != "mouse" && press.is_primary() && !is_on_selection {
        let Some((area, button)) = menu_for(target) else { return };
        let point = (press.client_x(), press.client_y());
        long_press::begin(area, point, Box::new(move || open_at(&button, point, true)));
    }
}

fn on_context_menu(event: &MouseEvent, target: &Element) {
    let is_on_selection = WAS_SELECTED.get().unwrap_or_else(|| is_selected(target));
    if let Some((_, button)) = menu_for(target).filter(|_| !is_on_selection) {
        event.prevent_default();
        // Android sends this for a long press, at a time of its own.
        let is_pressed = long_press::cancel() || event.buttons() != 0;
        open_at(&button, (event.client_x(), event.client_y()), is_pressed);
    }
}

fn on_key(event: &KeyboardEvent, target: &Element) {
    WAS_SELECTED.set(None);
    let key = event.key();
    let is_asked = key == "ContextMenu" || key == "F10" && event.shift_key();
    if let Some((_, button)) = is_asked.then(|| menu_for(target)).flatten() {
        if !is_selected(target) {
            event.prevent_default();
            open_menu_of(&button, Entry::First);
            // Windows opens the browser's menu when the key is let go.
            ignore_repeats(event);
        }
    }
}

fn open_at(button: &Element, (x, y): (i32, i32), is_pressed: bool) {
    open_menu_of(button, Entry::Pointer(x, y));
    if is_pressed {
        ignore_release();
    }
}

/// The innermost area around `target` and the button of its first menu, unless the browser has a
/// menu of its own for `target`.
fn menu_for(target: &Element) -> Option<(Element, Element)> {
    let area = closest(target, AREA)?;
    let own = closest(target, &["a[href],dialog,", TEXT_FIELD].concat());
    if own.is_some_and(|own| own != area && area.contains(Some(&own))) {
        return None;
    }
    let is_its_own = |button: &Element| {
        closest(button, &["dialog,[popover],", AREA].concat()).as_ref() == Some(&area)
    };
    let button = all(&area, ".yc-menu-trigger:not([hidden])").into_iter().find(is_its_own)?;
    (button.matches(":enabled") == Ok(true)).then_some((area, button))
}
