//! The button that opens a menu.

use std::rc::Rc;

use yew::prelude::*;

use super::accessible_name::{name_if_wordless, seems_to_show_words};
use super::button::{Button, ButtonRenderer, Purpose};
use super::contain::{contain, contain_events, USE_EVENTS};
use super::focus::{focus_button, track_focus};
use super::gesture::is_virtual;
use super::handle::MenuHandle;
use super::state::InitialFocus;
use super::styles::{self, with_class};
use crate::attrs::Attrs;
use crate::placeholder::is_empty;

/// The markup of a trigger. It is no component, because a table has thousands.
pub(crate) struct Trigger<'a> {
    pub menu: &'a Rc<MenuHandle>,
    pub id: Option<AttrValue>,
    pub label: Option<AttrValue>,
    /// The accessible name if there is no `label` and the content has no words.
    pub default_label: AttrValue,
    pub class: &'a Classes,
    pub attrs: &'a Attrs,
    pub content: Option<&'a Html>,
    pub is_busy: bool,
    pub is_active: bool,
    pub renderer: Option<ButtonRenderer>,
}

impl Trigger<'_> {
    pub fn view(&self) -> Html {
        styles::add(styles::MENU);
        let (menu, content) = (self.menu, self.own_content());
        let is_named = self.label.is_some() || content.is_some_and(seems_to_show_words);
        let content = content.cloned().unwrap_or_else(|| AttrValue::Static("⋮").into());
        let (opening, is_disabled) = (menu.opening(), menu.options().disabled);
        let button = html! {
            <@{if self.renderer.is_some() { "span" } else { "button" }}
                ref={&menu.trigger}
                type="button"
                id={self.id.clone()}
                class={with_class("yc-menu-trigger", self.class)}
                disabled={is_disabled}
                aria-label={if is_named { self.label.clone() } else { Some(self.default_label.clone()) }}
                aria-busy={self.is_busy.then_some("true")}
                aria-haspopup="menu"
                aria-expanded={if opening.is_some() { "true" } else { "false" }}
                aria-controls={opening.as_ref().map(|opening| opening.popup_id.clone())}
                data-active={self.is_active.then_some("")}
                onclick={handler(menu, on_click)}
                onkeydown={handler(menu, on_keydown)}
                onpointerdown={handler(menu, on_pointerdown)}
            >
                { if self.renderer.is_some() { Html::default() } else { content.clone() } }
            </@>
        };
        let later_events = if menu.is_used.get() { USE_EVENTS } else { &[] };
        let button = self.attrs.apply_to_part(contain_events(button, &menu.trigger, later_events));
        let Some(renderer) = &self.renderer else { return button };
        let (purpose, is_busy) = (Purpose::Trigger, self.is_busy);
        renderer.render(
            button,
            Button { purpose, content, is_destructive: false, is_busy, is_disabled },
            self.attrs,
        )
    }

    /// What can be done only once the button is in the page.
    pub fn rendered(&self) {
        track_focus();
        styles::adopt_around(&self.menu.trigger);
        if self.label.is_none() && self.own_content().is_some() {
            name_if_wordless(&self.menu.trigger, self.attrs, &self.default_label);
        }
    }

    fn own_content(&self) -> Option<&Html> {
        self.content.filter(|content| !is_empty(content))
    }
}

fn handler<E>(menu: &Rc<MenuHandle>, handle: impl Fn(&MenuHandle, &E) + 'static) -> Callback<E> {
    let menu = menu.clone();
    Callback::from(move |event: E| handle(&menu, &event))
}

pub(super) fn on_click(menu: &MenuHandle, click: &MouseEvent) {
    contain(click, &menu.trigger);
    // Safari does not focus a button that is clicked.
    if let Some(trigger) = menu.trigger.cast() {
        focus_button(&trigger);
    }
    if menu.is_open() {
        menu.close();
    } else if !menu.options().disabled {
        menu.open(if is_virtual(click) { InitialFocus::FirstItem } else { InitialFocus::Popup });
    }
}

pub(super) fn on_keydown(menu: &MenuHandle, event: &KeyboardEvent) {
    let focus = match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() => return,
        "Enter" | " " | "ArrowDown" => InitialFocus::FirstItem,
        "ArrowUp" => InitialFocus::LastItem,
        _ => return,
    };
    event.prevent_default();
    contain(event, &menu.trigger);
    // A key that is still held from choosing an item must not open the menu again.
    if !event.repeat() && !menu.options().disabled {
        menu.open(focus);
    }
}

fn on_pointerdown(menu: &MenuHandle, event: &PointerEvent) {
    menu.mark_used();
    contain(event, &menu.trigger);
}
