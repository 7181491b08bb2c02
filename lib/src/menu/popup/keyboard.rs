//! Carries out the keys pressed in a popup.

use std::cell::RefCell;

use js_sys::{Function, JsString, Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Element;
use yew::{KeyboardEvent, TargetCast};

use super::hover::Hover;
use super::keys::{command, Command};
use super::level::{Level, ITEM};
use super::placement::is_right_to_left;
use super::typeahead::{Collation, Typeahead};
use crate::dom::{closest, focused_element};
use crate::menu::input::TEXT_FIELD;
use crate::menu::spoken::name_of;
use crate::menu::trigger::Entry;

/// A field that has no use of its own for Up and Down, so that they can lead to it and from it.
const ONE_LINE_FIELD: &str =
    "input:enabled:not([list]):is(:not([type]),[type=text],[type=search],[type=email],[type=url])";

#[derive(Default)]
pub(super) struct Keyboard {
    typeahead: RefCell<Typeahead<PageCollation>>,
}

impl Keyboard {
    /// Says whether the key stays in the popup. Shortcuts are the app's and the browser's.
    pub fn on_key(&self, level: &Level, hover: &Hover, event: &KeyboardEvent) -> bool {
        let target: Element = event.target_unchecked_into();
        // WebKitGTK has no name for Tab with Shift.
        let key = if event.key_code() == 9 { "Tab".to_owned() } else { event.key() };
        let command = command(&key, is_right_to_left(&target));
        // AltGr, which types letters, may set both flags.
        let is_shortcut = event.meta_key() || event.ctrl_key() != event.alt_key();
        if is_shortcut && command != Some(Command::Choose) {
            return false;
        }
        if let Some(command) = command.filter(|_| level.owns(&target) && !event.is_composing()) {
            hover.cancel();
            self.carry_out(command, level, event, target);
        }
        true
    }

    fn carry_out(&self, command: Command, level: &Level, event: &KeyboardEvent, target: Element) {
        let is = |selector: &str| target.matches(selector) == Ok(true);
        let item = level.item_at(event).filter(|_| !is(TEXT_FIELD) && !is("select"));
        let is_in_own_control = item.is_none() && !is("[role=menu]");
        let leaves_control = event.key().starts_with("Arrow") && is_left_by_arrows(&target);
        let is_typing = self.typeahead.borrow().is_active(event.time_stamp());
        match command {
            // The focus is then on the trigger, and the browser moves it on from there.
            Command::Tab => return level.close_all(),
            Command::Escape => level.close(),
            Command::Move(step) if !is_in_own_control || leaves_control => {
                let stops = level.find(&[ITEM, ",", ONE_LINE_FIELD].concat());
                let current = index_of(item.as_ref().or(Some(&target)), &stops);
                level.reveal(step.apply(current, stops.len()).map(|index| &stops[index]));
            }
            _ if is_in_own_control => return,
            Command::Type => return self.search(level, event, item.as_ref()),
            Command::Space if is_typing => return self.search(level, event, item.as_ref()),
            Command::Choose | Command::Space => match item.filter(|_| !event.repeat()) {
                // The browser follows a link by itself, and knows what the modifier keys mean.
                Some(link) if command == Command::Choose && link.has_attribute("href") => return,
                Some(item) => level.click(&item, command == Command::Space),
                None => {}
            },
            Command::EnterSubmenu => {
                item.iter().for_each(|it| level.open_submenu(it, Entry::First))
            }
            Command::LeaveSubmenu if level.parent.is_some() => level.close(),
            Command::LeaveSubmenu | Command::Move(_) => level.highlight(item.as_ref()),
        }
        self.typeahead.borrow_mut().reset();
        event.prevent_default();
    }

    fn search(&self, level: &Level, event: &KeyboardEvent, current: Option<&Element>) {
        event.prevent_default();
        let items = level.find(ITEM);
        let text =
            |item: &Element| item.get_attribute("data-text").unwrap_or_else(|| name_of(item));
        let labels: Vec<String> = items.iter().map(text).collect();
        let (current, mut typeahead) = (index_of(current, &items), self.typeahead.borrow_mut());
        if let Some(index) = typeahead.search(&event.key(), event.time_stamp(), &labels, current) {
            level.reveal(items.get(index));
        }
    }
}

fn is_left_by_arrows(control: &Element) -> bool {
    control.matches(&["a,button,[type=checkbox],", ONE_LINE_FIELD].concat()) == Ok(true)
}

fn index_of(item: Option<&Element>, items: &[Element]) -> Option<usize> {
    items.iter().position(|other| Some(other) == item)
}

/// The browser's collation, for the language around the focus. It has the Unicode tables already.
#[derive(Default)]
struct PageCollation;

impl Collation for PageCollation {
    fn are_alike(one: &str, other: &str) -> bool {
        let language =
            focused_element().and_then(|it| closest(&it, "[lang]")?.get_attribute("lang"));
        let options = Object::new();
        for (name, value) in [("usage", "search"), ("sensitivity", "base")] {
            let _ = Reflect::set(&options, &name.into(), &value.into());
        }
        let (one, other) = (JsString::from(one), JsValue::from(other));
        let compare: Function =
            Reflect::get(&Object::get_prototype_of(&one), &"localeCompare".into())
                .unwrap_or_default()
                .unchecked_into();
        // It throws for no language, or a malformed one. English has Unicode's default order.
        let order = compare.call3(&one, &other, &language.unwrap_or_default().into(), &options);
        order
            .or_else(|_| compare.call3(&one, &other, &"en".into(), &options))
            .is_ok_and(|it| it == 0)
    }
}
