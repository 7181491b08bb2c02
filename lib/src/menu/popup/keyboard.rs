//! Carries out the keys pressed in a popup.

use js_sys::JsString;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::{KeyboardEvent, TargetCast};

use super::keys::{command, Command};
use super::placement::is_right_to_left;
use super::{Entry, Level};

pub(super) fn on_key(level: &Level, event: &KeyboardEvent) {
    let Some(target) = event.target_dyn_into::<Element>().filter(|it| level.owns(it)) else {
        return;
    };
    // Shortcuts are the app's and the browser's. AltGr, which types letters, may set both flags.
    let is_shortcut = event.meta_key() || event.ctrl_key() != event.alt_key();
    let Some(command) = command(&event.key(), is_right_to_left(&target)) else { return };
    if is_shortcut && command != Command::Choose || event.is_composing() {
        return;
    }
    event.stop_propagation();
    level.hover.cancel();

    let item = level.item_at(event);
    let is_in_own_control = item.is_none() && Some(target) != level.popup.cast();
    let is_typing = level.typeahead.borrow().is_active(event.time_stamp());
    match command {
        // The focus is then on the trigger, and the browser moves it on from there.
        Command::Tab => return level.root().close(),
        Command::Escape => level.close(),
        _ if is_in_own_control => return,
        Command::Type => return search(level, event, item.as_ref()),
        Command::Space if is_typing => return search(level, event, item.as_ref()),
        Command::Move(step) => {
            let items = level.items();
            let next = step.apply(index_of(item.as_ref(), &items), items.len());
            level.reveal(next.map(|index| &items[index]));
        }
        Command::Choose | Command::Space => match item.filter(|_| !event.repeat()) {
            // The browser follows a link by itself, and knows what the modifier keys mean.
            Some(link) if command == Command::Choose && link.has_attribute("href") => return,
            Some(item) => {
                level.is_toggling.set(command == Command::Space);
                item.unchecked_ref::<HtmlElement>().click();
                level.is_toggling.set(false);
            }
            None => {}
        },
        Command::EnterSubmenu => item.iter().for_each(|it| level.open_submenu(it, Entry::First)),
        Command::LeaveSubmenu if level.parent.is_some() => level.close(),
        Command::LeaveSubmenu => level.highlight(item.as_ref()),
    }
    level.typeahead.borrow_mut().reset();
    event.prevent_default();
}

fn search(level: &Level, event: &KeyboardEvent, current: Option<&Element>) {
    event.prevent_default();
    let items = level.items();
    let text = |item: &Element| item.get_attribute("data-text").or_else(|| item.text_content());
    let labels: Vec<_> = items.iter().map(|item| fold(&text(item).unwrap_or_default())).collect();
    let (key, current) = (fold(&event.key()), index_of(current, &items));
    let found = level.typeahead.borrow_mut().search(&key, event.time_stamp(), &labels, current);
    if let Some(index) = found {
        level.reveal(items.get(index));
    }
}

fn index_of(item: Option<&Element>, items: &[Element]) -> Option<usize> {
    items.iter().position(|other| Some(other) == item)
}

/// Drops case and accents. The browser does the work, as it has the Unicode tables already.
fn fold(text: &str) -> String {
    let upper = String::from(JsString::from(text).normalize("NFKD").to_upper_case());
    upper.chars().filter(|character| !('\u{300}'..='\u{36f}').contains(character)).collect()
}
