use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

/// Each key presses whichever element of the page has it as its `aria-keyshortcuts`.
pub const SHORTCUTS: [(&str, &str); 11] = [
    ("/", "Search"),
    ("j", "Next story"),
    ("k", "Previous story"),
    ("p", "Play or stop the story's steps"),
    ("r", "Restart the story"),
    ("c", "Show or hide the code changes"),
    ("i", "Show or hide the inspector"),
    ("a", "Run the accessibility check"),
    ("d", "Switch the text direction"),
    ("t", "Switch the theme"),
    ("?", "Show these shortcuts"),
];

/// Where a key means something else: text, or a menu's typeahead.
const TAKES_KEYS: &str = "input:not([type=checkbox]), select, textarea, dialog, [role=menu]";

pub fn listen() -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&document(), "keydown", options, |event| {
        let Some(element) = event.dyn_ref().and_then(element_for) else { return };
        event.prevent_default();
        element.click();
        if element.tag_name() == "INPUT" {
            // The click may have to reveal the field first.
            Timeout::new(0, move || drop(element.focus())).forget();
        }
    })
}

fn element_for(event: &KeyboardEvent) -> Option<HtmlElement> {
    let target: Element = event.target()?.dyn_into().ok()?;
    let is_modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    if is_modified || event.default_prevented() || target.closest(TAKES_KEYS).ok()?.is_some() {
        return None;
    }
    let (key, _) = SHORTCUTS.iter().find(|(key, _)| key.eq_ignore_ascii_case(&event.key()))?;
    let element = document().query_selector(&format!("[aria-keyshortcuts='{key}']")).ok()??;
    element.dyn_into().ok()
}
