//! The keys of an open menu, after the WAI-ARIA Menu pattern.
//!
//! Items are found in the DOM, so they may be inside any wrapper and are always in visible order.

use std::cell::RefCell;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::{KeyboardEvent, TargetCast};

use super::typeahead::{collator, Typeahead};
use crate::dom::{all, closest, is_rendered, is_right_to_left, matches, TEXT_FIELD};
use crate::menu::accessible_name::accessible_name;
use crate::menu::handle::MenuHandle;
use crate::menu::state::InitialFocus;

pub(super) const ITEM: &str = "[role^=menuitem]";
/// A field that has no use of its own for Up and Down, so that they can lead to it and from it.
const ONE_LINE_FIELD: &str =
    "input:enabled:not([list]):is(:not([type]),[type=text],[type=search],[type=email],[type=url])";
const TAB_KEY_CODE: u32 = 9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    Next,
    Previous,
    First,
    Last,
}

impl Step {
    /// The index that this step reaches from `current`, among `count`. The ends wrap round.
    pub fn apply(self, current: Option<usize>, count: usize) -> Option<usize> {
        let last = count.checked_sub(1)?;
        Some(match (self, current) {
            (Self::Next, Some(current)) if current < last => current + 1,
            (Self::Previous, Some(current)) if current > 0 => current - 1,
            (Self::Next | Self::First, _) => 0,
            (Self::Previous | Self::Last, _) => last,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Command {
    Move(Step),
    Enter,
    Space,
    OpenSubmenu,
    CloseSubmenu,
    Escape,
    Tab,
    Type,
}

fn command(key: &str, is_right_to_left: bool) -> Option<Command> {
    Some(match key {
        "ArrowDown" => Command::Move(Step::Next),
        "ArrowUp" => Command::Move(Step::Previous),
        "Home" | "PageUp" => Command::Move(Step::First),
        "End" | "PageDown" => Command::Move(Step::Last),
        "ArrowRight" | "ArrowLeft" if (key == "ArrowLeft") == is_right_to_left => {
            Command::OpenSubmenu
        }
        "ArrowRight" | "ArrowLeft" => Command::CloseSubmenu,
        "Enter" => Command::Enter,
        " " => Command::Space,
        "Escape" => Command::Escape,
        "Tab" => Command::Tab,
        // The names of all other special keys are ASCII words.
        _ if key.len() == 1 || !key.is_ascii() => Command::Type,
        _ => return None,
    })
}

#[derive(Default)]
pub(super) struct Keyboard {
    typeahead: RefCell<Typeahead>,
}

impl Keyboard {
    pub fn on_key(&self, menu: &MenuHandle, event: &KeyboardEvent) {
        let target: Element = event.target_unchecked_into();
        // WebKitGTK has no name for Tab with Shift.
        let key = if event.key_code() == TAB_KEY_CODE { "Tab".to_owned() } else { event.key() };
        let Some(command) = command(&key, is_right_to_left(&target)) else { return };
        let item = item_at(menu, &target).filter(|_| !takes_keys(&target));
        let is_in_control = item.is_none() && !matches(&target, "[role=menu]");
        let leaves_control = key.starts_with("Arrow")
            && matches(&target, &format!("a,button,[type=checkbox],{ONE_LINE_FIELD}"));
        let is_typing = self.typeahead.borrow().is_active(event.time_stamp());
        match command {
            // The focus is then on the trigger, and the browser moves it on from there.
            Command::Tab => return menu.close_all(),
            Command::Escape => menu.close(),
            Command::Move(step) if !is_in_control || leaves_control => {
                let stops = find(menu, &format!("{ITEM},{ONE_LINE_FIELD}"));
                let current = stops.iter().position(|it| it == item.as_ref().unwrap_or(&target));
                reveal(menu, step.apply(current, stops.len()).map(|index| &stops[index]));
            }
            _ if is_in_control => return,
            Command::Type => return self.search(menu, event, item),
            Command::Space if is_typing => return self.search(menu, event, item),
            Command::Enter | Command::Space => match item.filter(|_| !event.repeat()) {
                // The browser follows a link by itself, and knows what the modifier keys mean.
                Some(link) if command == Command::Enter && link.has_attribute("href") => return,
                Some(item) => {
                    menu.is_space_click.set(command == Command::Space);
                    item.unchecked_ref::<HtmlElement>().click();
                    menu.is_space_click.set(false);
                }
                None => {}
            },
            Command::OpenSubmenu => {
                if let Some(item) = item {
                    open_submenu_of(menu, &item, InitialFocus::FirstItem);
                }
            }
            Command::CloseSubmenu if menu.parent().is_some() => menu.close(),
            Command::CloseSubmenu | Command::Move(_) => menu.highlight(item.as_ref()),
        }
        self.typeahead.borrow_mut().reset();
        event.prevent_default();
    }

    fn search(&self, menu: &MenuHandle, event: &KeyboardEvent, current: Option<Element>) {
        event.prevent_default();
        let items = find(menu, ITEM);
        let label = |item: &Element| {
            item.get_attribute("data-text").unwrap_or_else(|| accessible_name(item))
        };
        let labels: Vec<String> = items.iter().map(label).collect();
        let current = items.iter().position(|item| Some(item) == current.as_ref());
        let language = closest(&event.target_unchecked_into(), "[lang]");
        let are_alike =
            collator(&language.and_then(|it| it.get_attribute("lang")).unwrap_or_default());
        let (key, now) = (event.key(), event.time_stamp());
        let found = self.typeahead.borrow_mut().search(&key, now, &labels, current, &are_alike);
        if let Some(index) = found {
            reveal(menu, items.get(index));
        }
    }
}

pub(super) fn focus_initial(menu: &MenuHandle, focus: InitialFocus) {
    match focus {
        InitialFocus::FirstItem => reveal(menu, find(menu, ITEM).first()),
        InitialFocus::LastItem => reveal(menu, find(menu, ITEM).last()),
        InitialFocus::Popup => menu.highlight(None),
        InitialFocus::Trigger => {}
    }
}

pub(super) fn open_submenu_of(menu: &MenuHandle, item: &Element, focus: InitialFocus) {
    let submenu =
        menu.submenus().into_iter().find(|it| it.trigger_element().as_ref() == Some(item));
    if let Some(submenu) = submenu.filter(|_| !item.has_attribute("aria-disabled")) {
        submenu.open(focus);
    }
}

/// Whether `element` is a control of the app's that has its own use for letters and arrows.
pub(super) fn takes_keys(element: &Element) -> bool {
    matches(element, TEXT_FIELD) || matches(element, "select")
}

/// Whether `element` is in the popup of `menu`, and not in one of its submenus.
pub(super) fn is_own(menu: &MenuHandle, element: &Element) -> bool {
    closest(element, "[role=menu]") == menu.popup.cast()
}

pub(super) fn item_at(menu: &MenuHandle, target: &Element) -> Option<Element> {
    closest(target, ITEM).filter(|item| is_own(menu, item))
}

/// What matches `selector` in the popup and can be seen, in order.
fn find(menu: &MenuHandle, selector: &str) -> Vec<Element> {
    let mut found = menu.popup.cast().map(|popup| all(&popup, selector)).unwrap_or_default();
    found.retain(|element| is_own(menu, element) && is_rendered(element));
    found
}

/// Highlights `item`, and scrolls the popup, never the page, to show it.
fn reveal(menu: &MenuHandle, item: Option<&Element>) {
    menu.highlight(item);
    if let (Some(item), Some(popup)) = (item, menu.popup.cast::<Element>()) {
        let (item, frame) = (item.get_bounding_client_rect(), popup.get_bounding_client_rect());
        let inset = f64::from(popup.client_top()) + 4.0;
        let above = (item.top() - frame.top() - inset).min(0.0);
        let below = (item.bottom() - frame.bottom() + inset).max(0.0);
        popup.scroll_by_with_x_and_y(0.0, above + below);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_wrap_at_both_ends() {
        assert_eq!(Step::Next.apply(Some(1), 3), Some(2));
        assert_eq!(Step::Next.apply(Some(2), 3), Some(0));
        assert_eq!(Step::Previous.apply(Some(1), 3), Some(0));
        assert_eq!(Step::Previous.apply(Some(0), 3), Some(2));
    }

    #[test]
    fn steps_from_no_item_start_at_an_end() {
        assert_eq!(Step::Next.apply(None, 3), Some(0));
        assert_eq!(Step::Previous.apply(None, 3), Some(2));
        assert_eq!(Step::Last.apply(None, 0), None);
    }

    #[test]
    fn side_arrows_mirror() {
        assert_eq!(command("ArrowRight", false), Some(Command::OpenSubmenu));
        assert_eq!(command("ArrowLeft", false), Some(Command::CloseSubmenu));
        assert_eq!(command("ArrowRight", true), Some(Command::CloseSubmenu));
        assert_eq!(command("ArrowLeft", true), Some(Command::OpenSubmenu));
    }

    #[test]
    fn characters_of_any_script_type_and_named_keys_do_not() {
        for key in ["a", "7", "Ж", "क्ष", "😀"] {
            assert_eq!(command(key, false), Some(Command::Type), "{key}");
        }
        for key in ["Shift", "F5", "Dead", ""] {
            assert_eq!(command(key, false), None, "{key}");
        }
    }
}
