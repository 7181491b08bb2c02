//! A toolbar's element, and its keys.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind;

use super::button::view_button;
use super::fit::{PlacedPart, ToolbarState};
use super::overflow::OverflowItems;
use super::tab_stop::{is_visible, TabWatch};
use crate::attrs::Attrs;
use crate::dom::is_right_to_left;
use crate::menu::contain::{add_listeners, contain, USE_EVENTS};
use crate::menu::context::{MenuContext, Theme, ToolbarPart, ToolbarParts};
use crate::menu::focus::{focus_button, track_focus};
use crate::menu::handle::{KeepReason, MenuHandle, MenuKind, MenuMessage};
use crate::menu::pending::PendingList;
use crate::menu::popup::{Align, Popup, Side, Step};
use crate::menu::styles::{self, with_class};
use crate::menu::trigger::Trigger;
use crate::menu::words::Word;
use crate::placeholder::or_placeholder;

/// What `Menu::Bar` and `RowBar` have in common. It is no component, because a table has thousands.
pub(crate) struct Toolbar {
    pub(super) state: Rc<ToolbarState>,
    tab_watch: OnceCell<TabWatch>,
}

/// The props that a toolbar's markup depends on.
pub(crate) struct ToolbarView<'a> {
    pub id: Option<AttrValue>,
    pub label: AttrValue,
    pub class: &'a Classes,
    pub attrs: &'a Attrs,
    pub max: Option<usize>,
    pub theme: &'a Theme,
    /// What "More" shows in place of "⋮".
    pub trigger: Option<&'a Html>,
    pub popup_class: &'a Classes,
    pub popup_attrs: &'a Attrs,
    pub align: Align,
    pub side: Side,
}

impl Toolbar {
    /// One that shows up to `max` buttons, and measures nothing.
    #[cfg(feature = "table")]
    pub fn counted(pending: Rc<PendingList>, notify: Callback<MenuMessage>) -> Self {
        Self::new(pending, notify, super::fit::count_soon)
    }

    pub(super) fn new(
        pending: Rc<PendingList>,
        notify: Callback<MenuMessage>,
        fit_soon: fn(Rc<ToolbarState>),
    ) -> Self {
        let state = Rc::new_cyclic(|state: &Weak<ToolbarState>| {
            let (element, state) = (NodeRef::default(), state.clone());
            let onchange = move || {
                let state = state.upgrade().filter(|state| state.element.get().is_some());
                if let Some(state) = state.filter(|state| !state.needs_fit.replace(true)) {
                    fit_soon(state);
                }
            };
            ToolbarState {
                menu: MenuHandle::new(MenuKind::Overflow(element.clone()), pending, notify),
                element,
                parts: Rc::new(ToolbarParts::new(view_button, Box::new(onchange))),
                needs_fit: Cell::new(false),
                tab_stop: RefCell::default(),
                rerender_overflow: RefCell::default(),
            }
        });
        Self { state, tab_watch: OnceCell::new() }
    }

    /// The "More" menu, whose options hold for the buttons too.
    pub fn menu(&self) -> &Rc<MenuHandle> {
        &self.state.menu
    }

    pub fn view(&self, view: &ToolbarView, items: Html) -> Html {
        for part in [styles::MENU, styles::BUTTON, styles::BAR] {
            styles::add(part);
        }
        let ToolbarState { element, menu, parts, .. } = &*self.state;
        parts.max.set(view.max);
        let context = MenuContext::Toolbar(menu.clone(), parts.clone());
        // The toolbar itself keeps the items with a dialog mounted.
        let has_popup =
            menu.is_open() || menu.kept().iter().any(|it| it.reason == KeepReason::DefaultAction);
        let toolbar = html! {
            <div
                ref={element}
                id={view.id.clone()}
                class={with_class("yc-menu-bar", view.class)}
                role="toolbar"
                aria-label={&view.label}
                data-counted={menu.options().is_for_row.then_some("")}
                data-active={menu.is_active().then_some("")}
                onfocusin={self.handler(ToolbarState::on_focusin)}
                onkeydown={self.handler(ToolbarState::on_keydown)}
                onpointerdown={self.handler(|state, event: &PointerEvent| state.contain(event))}
            >
                { context.provide(or_placeholder(items)) }
                { self.view_more(view) }
                if has_popup {
                    <Popup {menu} opening={menu.opening()} class={view.popup_class}
                        attrs={view.popup_attrs} align={view.align} side={view.side}>
                        <OverflowItems toolbar={&self.state} opening={menu.opening()} />
                    </Popup>
                }
            </div>
        };
        let later_events: &[ListenerKind] = if menu.is_used.get() { USE_EVENTS } else { &[] };
        let contain = self.handler(ToolbarState::contain);
        menu.with_actions(view.attrs.apply_to_part(add_listeners(toolbar, later_events, &contain)))
    }

    pub fn rendered(&self) {
        track_focus();
        self.tab_watch.get_or_init(|| TabWatch::new(&self.state));
        styles::adopt_around(&self.state.element);
        self.state.parts.changed();
    }

    pub(super) fn rerender_items(&self) {
        for (_, part) in self.state.parts.list.borrow().iter() {
            if let ToolbarPart::Item(item) = part {
                item.rerender.emit(());
            }
        }
    }

    fn view_more(&self, view: &ToolbarView) -> Html {
        let is_at_work_unseen = |placed: &PlacedPart| {
            !placed.is_shown() && matches!(&placed.part, ToolbarPart::Item(item) if item.has_work())
        };
        let more = Trigger {
            menu: &self.state.menu,
            id: None,
            label: None,
            default_label: view.theme.word(Word::More),
            class: &Classes::from("yc-menu-more"),
            attrs: &Attrs::default(),
            content: view.trigger,
            is_busy: self.state.menu.is_busy()
                && self.state.placed_parts().iter().any(is_at_work_unseen),
            is_active: self.state.menu.is_open(),
            renderer: view.theme.renderer(),
        };
        more.view()
    }

    fn handler<E>(&self, handle: impl Fn(&ToolbarState, &E) + 'static) -> Callback<E> {
        let state = self.state.clone();
        Callback::from(move |event: E| handle(&state, &event))
    }
}

/// The toolbar's one tab stop and its keys, after the WAI-ARIA Toolbar pattern.
impl ToolbarState {
    /// The toolbar's buttons, and the index of the one that `event` is on. The app's own controls,
    /// and the room between the buttons, are not the toolbar's.
    fn button_at(&self, event: &Event) -> Option<(Vec<Element>, usize)> {
        let (buttons, target) = (self.shown_buttons(), event.target_unchecked_into::<Element>());
        let index = buttons.iter().position(|button| button.contains(Some(&target)))?;
        self.menu.mark_used();
        Some((buttons, index))
    }

    fn contain(&self, event: &Event) {
        if self.button_at(event).is_some() {
            contain(event, &self.element);
        }
    }

    fn on_focusin(&self, event: &FocusEvent) {
        if let Some((buttons, index)) = self.button_at(event) {
            self.set_tab_stop(&buttons, index);
        }
    }

    fn on_keydown(&self, event: &KeyboardEvent) {
        let Some((mut buttons, index)) = self.button_at(event) else { return };
        let (key, current) = (event.key(), buttons[index].clone());
        let step = match key.as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "Enter" | " " => return contain(event, &self.element),
            "Home" => Step::First,
            "End" => Step::Last,
            "ArrowLeft" | "ArrowRight" if (key == "ArrowLeft") == is_right_to_left(&current) => {
                Step::Next
            }
            "ArrowLeft" | "ArrowRight" => Step::Previous,
            _ => return,
        };
        event.prevent_default();
        contain(event, &self.element);
        // The app's CSS may hide a button.
        buttons.retain(is_visible);
        let index = buttons.iter().position(|button| *button == current);
        if let Some(next) = step.apply(index, buttons.len()) {
            focus_button(&buttons[next]);
        }
    }
}
