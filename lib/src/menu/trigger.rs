//! The button that opens a menu, and whether it is open.

use std::cell::Cell;

use yew::prelude::*;
use yew::virtual_dom::VList;

use super::popup::{Entry, Link, Opening};
use crate::dom::focus;

/// What the user asks of a menu or submenu.
#[derive(Clone, Copy)]
pub enum Request {
    Open(Entry),
    Toggle(Entry),
    Close,
}

/// How a trigger looks.
pub(crate) struct Trigger<'a> {
    pub id: Option<AttrValue>,
    pub label: Option<AttrValue>,
    pub class: &'a Classes,
    pub disabled: bool,
    pub content: Option<Html>,
}

/// The state of a trigger and its popup. It is no component, so that one costs its owner little.
pub(crate) struct Disclosure {
    pub anchor: NodeRef,
    pub send: Callback<Request>,
    opening: Option<Opening>,
}

impl Disclosure {
    /// The owner passes what comes to `send` on to [`Self::apply`].
    pub fn new(send: Callback<Request>) -> Self {
        #[cfg(feature = "styled")]
        super::style::inject();
        Self { anchor: NodeRef::default(), send, opening: None }
    }

    pub fn is_open(&self) -> bool {
        self.opening.is_some()
    }

    /// Whether the owner has to render.
    pub fn apply(&mut self, request: Request) -> bool {
        thread_local!(static OPENINGS: Cell<u32> = const { Cell::new(0) });
        let was_open = self.is_open();
        self.opening = match request {
            Request::Close => None,
            Request::Toggle(_) if was_open => {
                // Safari does not focus a button that is clicked.
                self.anchor.cast().inspect(focus);
                None
            }
            Request::Open(entry) | Request::Toggle(entry) => {
                let serial = OPENINGS.replace(OPENINGS.get().wrapping_add(1));
                Some(Opening { id: format!("yc-menu-{serial}").into(), entry })
            }
        };
        was_open || self.is_open()
    }

    /// What ties the popup to this trigger, while it is open.
    pub fn link(&self) -> Option<Link> {
        let opening = self.opening.clone()?;
        Some(Link { anchor: self.anchor.clone(), opening, send: self.send.clone() })
    }

    /// The `aria-controls` and `aria-expanded` of the trigger. A closed menu has no id, so the
    /// server and the browser have none to disagree on.
    pub fn aria(&self) -> (Option<AttrValue>, &'static str) {
        match &self.opening {
            Some(opening) => (Some(opening.id.clone()), "true"),
            None => (None, "false"),
        }
    }

    /// The button and, while it is open, the `popup`.
    pub fn view(&self, trigger: Trigger, popup: impl FnOnce(Link) -> Html) -> Html {
        // Yew pairs children from the back, so without its slot the popup would replace the button.
        let popup = self.link().map(popup).unwrap_or_default();
        VList::with_children(vec![self.button(trigger), popup], None).into()
    }

    fn button(&self, Trigger { id, label, class, disabled, content }: Trigger) -> Html {
        let (controls, expanded) = self.aria();
        let (click, key) = (self.send.clone(), self.send.clone());
        html! {
            <button
                ref={&self.anchor}
                type="button"
                {id}
                class={classes!("yc-menu-trigger", class.clone())}
                {disabled}
                aria-label={label}
                aria-haspopup="menu"
                aria-expanded={expanded}
                aria-controls={controls}
                onclick={move |event| on_click(&event, &click)}
                onkeydown={move |event| on_key(&event, &key)}
            >
                { content.unwrap_or_else(|| "⋮".into()) }
            </button>
        }
    }
}

/// Whether a click came from a key or from assistive technology rather than from a pointer.
pub(super) fn is_virtual(click: &MouseEvent) -> bool {
    click.detail() == 0
}

/// Keeps an event from the row, card or link around the menu.
pub(super) fn consume(event: &web_sys::Event) {
    event.prevent_default();
    event.stop_propagation();
}

fn on_click(event: &MouseEvent, send: &Callback<Request>) {
    consume(event);
    send.emit(Request::Toggle(if is_virtual(event) { Entry::First } else { Entry::Popup }));
}

fn on_key(event: &KeyboardEvent, send: &Callback<Request>) {
    let entry = match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() => return,
        "Enter" | " " | "ArrowDown" => Entry::First,
        "ArrowUp" => Entry::Last,
        _ => return,
    };
    consume(event);
    // A key still held from choosing an item must not open the menu again.
    if !event.repeat() {
        send.emit(Request::Open(entry));
    }
}
