use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEventInit};
use yew::prelude::*;
use yew::virtual_dom::VList;

use super::name::{name_if_wordless, seems_to_show_words};
use super::{Disclosure, Entry, Request};
use crate::attrs::Attrs;
use crate::dom::focus;
use crate::menu::input::{contain, is_virtual, listen, AT_REST, IN_USE};
use crate::menu::look::{self, with_class};
use crate::placeholder::is_empty;

/// How a trigger looks.
pub(crate) struct Trigger<'a> {
    pub id: Option<AttrValue>,
    pub label: Option<AttrValue>,
    /// Its name if it has no `label` and shows no words.
    pub default_label: AttrValue,
    pub class: &'a Classes,
    pub attrs: &'a Attrs,
    pub disabled: bool,
    pub content: Option<&'a Html>,
}

impl Trigger<'_> {
    /// The button and, while there is one, its `popup`.
    pub fn view(self, disclosure: &Disclosure, popup: Option<Html>) -> Html {
        look::add(look::MENU);
        let content = self.own_content();
        let is_named = self.label.is_some() || content.is_some_and(seems_to_show_words);
        let button = html! {
            <button
                ref={&disclosure.anchor}
                type="button"
                id={self.id.clone()}
                class={with_class("yc-menu-trigger", self.class)}
                disabled={self.disabled}
                aria-label={if is_named { self.label.clone() } else { Some(self.default_label.clone()) }}
                aria-haspopup="menu"
                aria-expanded={if disclosure.is_open() { "true" } else { "false" }}
                aria-controls={disclosure.popup_id()}
            >
                { content.cloned().unwrap_or_else(|| AttrValue::Static("⋮").into()) }
            </button>
        };
        let Disclosure { anchor, send, is_armed, .. } = disclosure;
        let button = self.attrs.apply_to_part(listen_as_trigger(button, anchor, send, *is_armed));
        // Yew pairs children from the back, so without its slot the popup would replace the button.
        VList::with_children(vec![button, popup.unwrap_or_default()], None).into()
    }

    /// What can be done only once the button is in the page.
    pub fn rendered(self, disclosure: &Disclosure) {
        look::reach(&disclosure.anchor);
        if self.label.is_none() && self.own_content().is_some() {
            name_if_wordless(&disclosure.anchor, self.attrs, &self.default_label);
        }
    }

    fn own_content(&self) -> Option<&Html> {
        self.content.filter(|content| !is_empty(content))
    }
}

thread_local!(static ASKED: Cell<Option<Entry>> = const { Cell::new(None) });

/// Opens the menu of a button that was found in the page. The button is told by an event that it
/// listens to anyway, so that a closed menu pays nothing for this.
pub(crate) fn open_menu_of(button: &Element, entry: Entry) {
    let init = KeyboardEventInit::new();
    init.set_key("ContextMenu");
    init.set_composed(true);
    if let Ok(event) = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init) {
        ASKED.set(Some(entry));
        let _ = button.dispatch_event(&event);
        ASKED.set(None);
    }
}

/// Makes `button` open a menu.
pub(crate) fn listen_as_trigger(
    button: Html,
    node: &NodeRef,
    send: &Callback<Request>,
    is_armed: bool,
) -> Html {
    let (node, send) = (node.clone(), send.clone());
    let handler = move |name: &str, event: &Event| {
        match name {
            "keydown" if !opens_by_key(event.unchecked_ref(), &send) => return,
            "pointerdown" => send.emit(Request::Arm),
            "click" => {
                // Safari does not focus a button that is clicked.
                node.cast().inspect(focus);
                let entry = if is_virtual(event) { Entry::First } else { Entry::Popup };
                send.emit(Request::Toggle(entry));
            }
            _ => {}
        }
        contain(name, event, &node);
    };
    listen(button, &[AT_REST, if is_armed { IN_USE } else { &[] }], Rc::new(handler))
}

fn opens_by_key(event: &KeyboardEvent, send: &Callback<Request>) -> bool {
    let entry = match (ASKED.take(), event.key().as_str()) {
        (Some(entry), _) => entry,
        _ if event.ctrl_key() || event.meta_key() => return false,
        (_, "Enter" | " " | "ArrowDown") => Entry::First,
        (_, "ArrowUp") => Entry::Last,
        _ => return false,
    };
    event.prevent_default();
    // A key still held from choosing an item must not open the menu again.
    if !event.repeat() {
        send.emit(Request::Open(entry));
    }
    true
}
