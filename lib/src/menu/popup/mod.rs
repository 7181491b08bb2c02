//! The popup of a menu or submenu.

mod dismiss;
mod geometry;
mod hover;
mod keyboard;
mod position;
mod typeahead;

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;
use yew::virtual_dom::ListenerKind;

use self::dismiss::Dismiss;
pub use self::geometry::{Align, Side};
use self::hover::Hover;
pub(super) use self::keyboard::Step;
use self::keyboard::{focus_initial, is_own, Keyboard, ITEM};
use self::position::Position;
use super::accessible_name::accessible_name;
use super::contain::{contain, contain_events, USE_EVENTS};
use super::context::{read_context, MenuContext};
use super::focus::is_focus_lost;
use super::handle::MenuHandle;
use super::state::Opening;
use super::styles::{self, with_class};
use super::words::{Word, Words};
use crate::attrs::Attrs;
use crate::dom::{closest, focus, MoveWatcher, TEXT_FIELD};
use crate::placeholder::or_placeholder;

#[derive(PartialEq, Properties)]
pub(crate) struct PopupProps {
    pub menu: Rc<MenuHandle>,
    /// `None` while the popup is closed, and only keeps its items mounted.
    pub opening: Option<Rc<Opening>>,
    /// `None` takes the trigger's accessible name.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    pub class: Classes,
    pub attrs: Attrs,
    #[prop_or_default]
    pub align: Align,
    #[prop_or_default]
    pub side: Side,
    pub children: Html,
}

/// A `popover` that is the next sibling of its trigger. A portal would leak on every opening.
pub(crate) struct Popup {
    input: Rc<PopupInput>,
    moves: MoveWatcher,
    shown: Option<Shown>,
    needs_placing: bool,
    is_empty: bool,
}

/// What a popup has while it is on the screen.
struct Shown {
    opening: Rc<Opening>,
    position: Position,
    _dismiss: Dismiss,
}

struct PopupInput {
    menu: Rc<MenuHandle>,
    keyboard: Keyboard,
    hover: Rc<Hover>,
    last_focused: RefCell<Option<Element>>,
}

impl Component for Popup {
    /// The popup has moved in the document, or its items have changed.
    type Message = ();
    type Properties = PopupProps;

    fn create(ctx: &Context<Self>) -> Self {
        let (menu, link) = (ctx.props().menu.clone(), ctx.link().clone());
        let (keyboard, hover) = (Keyboard::default(), Hover::new(menu.clone()));
        Self {
            input: Rc::new(PopupInput { menu, keyboard, hover, last_focused: RefCell::default() }),
            moves: MoveWatcher::new(move || link.send_message(())),
            shown: None,
            needs_placing: false,
            is_empty: false,
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &PopupProps) -> bool {
        let new = ctx.props();
        self.needs_placing |= (new.align, new.side, new.attrs.text("style"))
            != (old.align, old.side, old.attrs.text("style"));
        self.shown.take_if(|_| new.opening.is_none());
        true
    }

    fn update(&mut self, ctx: &Context<Self>, (): ()) -> bool {
        let menu = &ctx.props().menu;
        let (Some(popup), Some(shown)) = (menu.popup.cast::<Element>(), &self.shown) else {
            return false;
        };
        if menu.opening().as_ref() != Some(&shown.opening) {
            return false;
        }
        // Moving a popover, as Yew does to sort a keyed row, hides it and drops the focus.
        if !shown.position.keep_showing() {
            menu.close();
            return false;
        }
        self.input.recover_focus();
        self.moves.watch(&popup);
        let is_empty = shows_nothing(&popup, self.is_empty);
        std::mem::replace(&mut self.is_empty, is_empty) != is_empty
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let PopupProps { menu, opening, label, class, attrs, children, .. } = ctx.props();
        let is_open = opening.is_some();
        let label = label.clone().or_else(|| Some(accessible_name(&menu.trigger.cast()?).into()));
        // A closed popup has no class and no `attrs`, as their CSS could show it.
        let popup = html! {
            <div
                ref={&menu.popup}
                id={opening.as_ref().map(|opening| opening.popup_id.clone())}
                class={is_open.then(|| with_class("yc-menu", class))}
                popover="manual"
                role={is_open.then_some("menu")}
                tabindex="-1"
                aria-label={label.filter(|_| is_open)}
                onkeydown={self.handler(PopupInput::on_keydown)}
                oncontextmenu={self.handler(PopupInput::on_contextmenu)}
                onfocusin={self.handler(PopupInput::on_focusin)}
                onpointermove={self.handler(|input, event| input.hover.on_move(event))}
                onpointerleave={self.handler(|input, event| input.hover.on_leave(event))}
            >
                { MenuContext::Popup(menu.clone()).provide(or_placeholder(children.clone())) }
                if self.is_empty && is_open {
                    <div class="yc-menu-item" role="menuitem" tabindex="-1" aria-disabled="true">
                        { empty_label(ctx) }
                    </div>
                }
            </div>
        };
        let contained =
            [USE_EVENTS, &[ListenerKind::onclick, ListenerKind::onpointerdown]].concat();
        let popup = contain_events(popup, &menu.popup, &contained);
        if is_open {
            attrs.apply_to_part(popup)
        } else {
            popup
        }
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let PopupProps { menu, attrs, align, side, .. } = ctx.props();
        // The menu may have closed since this render.
        let opening = menu.opening().filter(|it| Some(it) == ctx.props().opening.as_ref());
        let (Some(opening), Some(popup)) = (opening, menu.popup.cast::<HtmlElement>()) else {
            return;
        };
        let is_new = self.shown.as_ref().is_none_or(|shown| shown.opening != opening);
        if !std::mem::take(&mut self.needs_placing) && !is_new {
            return;
        }
        styles::adopt_again(&menu.popup);
        let own_style = attrs.text("style").unwrap_or_default();
        let Some(position) = Position::show(menu, &opening, *align, *side, own_style) else {
            return menu.close();
        };
        if is_new {
            focus_initial(menu, opening.focus);
        }
        self.shown =
            Some(Shown { _dismiss: Dismiss::new(menu, &position.anchor()), opening, position });
        self.moves.watch(&popup);
        if shows_nothing(&popup, self.is_empty) {
            ctx.link().send_message(());
        }
    }
}

impl Popup {
    fn handler<E>(&self, handle: impl Fn(&PopupInput, &E) + 'static) -> Callback<E> {
        let input = self.input.clone();
        Callback::from(move |event: E| handle(&input, &event))
    }
}

impl PopupInput {
    fn on_keydown(&self, event: &KeyboardEvent) {
        // AltGr, which types letters, may set both flags.
        let is_shortcut = event.meta_key() || event.ctrl_key() != event.alt_key();
        // Shortcuts are the app's and the browser's.
        if is_shortcut && event.key() != "Enter" {
            return;
        }
        contain(event, &self.menu.popup);
        if is_own(&self.menu, &event.target_unchecked_into()) && !event.is_composing() {
            self.hover.cancel();
            self.keyboard.on_key(&self.menu, event);
        }
    }

    /// Only links and text fields keep the browser's menu.
    fn on_contextmenu(&self, event: &MouseEvent) {
        contain(event, &self.menu.popup);
        let control = closest(&event.target_unchecked_into(), &format!("a[href],{TEXT_FIELD}"));
        if !control.is_some_and(|control| is_own(&self.menu, &control)) {
            event.prevent_default();
        }
    }

    fn on_focusin(&self, event: &FocusEvent) {
        self.last_focused.replace(event.target_dyn_into());
    }

    /// Takes the focus back if it was lost with an item that was moved or removed.
    fn recover_focus(&self) {
        if is_focus_lost() {
            let last = self.last_focused.borrow().clone();
            if let Some(last) = last {
                focus(&last);
            }
        }
        if is_focus_lost() && self.menu.open_submenu().is_none() {
            self.menu.highlight(None);
        }
    }
}

fn empty_label(ctx: &Context<Popup>) -> AttrValue {
    let given = ctx.props().menu.options().empty_label.clone();
    given.unwrap_or_else(|| read_context::<Words>(ctx.link()).unwrap_or_default().get(Word::Empty))
}

/// Whether the popup has no item and no text, apart from the note that says so.
fn shows_nothing(popup: &Element, has_note: bool) -> bool {
    let note = popup.last_element_child().filter(|_| has_note);
    let text = |node: &Node| node.text_content().unwrap_or_default();
    popup.query_selector(ITEM).ok().flatten() == note
        && text(popup).trim() == note.map(|note| text(&note)).unwrap_or_default().trim()
}
