use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::html::AnyScope;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::{onpointerleave, onpointermove};

use super::dismissal::Dismissal;
use super::hover::Hover;
use super::keyboard::Keyboard;
use super::level::{Level, Outwards, ITEM};
use super::placement::{Placement, Wish};
use super::{Align, Side};
use crate::attrs::Attrs;
use crate::dom::{closest, MoveWatcher};
use crate::menu::action::{Around, Reporting};
use crate::menu::input::{contain, listen, AT_REST, IN_A_POPUP, IN_USE, TEXT_FIELD};
use crate::menu::look::{self, with_class};
use crate::menu::spoken::name_of;
use crate::menu::trigger::{Link, Opening};
use crate::menu::words::{Word, Words};
use crate::placeholder::or_placeholder;

/// Whose popup it is.
#[derive(Clone, PartialEq)]
pub(crate) enum Owner {
    Menu { reporting: Reporting, empty_label: Option<AttrValue> },
    Sub,
}

#[derive(PartialEq, Properties)]
pub(crate) struct PopupProps {
    pub link: Link,
    pub owner: Owner,
    /// `None` takes the trigger's name.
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

impl PopupProps {
    fn reporting(&self) -> Option<&Reporting> {
        match &self.owner {
            Owner::Menu { reporting, .. } => Some(reporting),
            Owner::Sub => None,
        }
    }
}

/// What a popup holds while it is on the screen.
struct Shown {
    opening: Opening,
    placement: Placement,
    _dismissal: Dismissal,
}

pub(crate) struct Popup {
    level: Rc<Level>,
    input: Rc<(Keyboard, Rc<Hover>)>,
    around: Around,
    /// That of the outermost popup holds for its submenus.
    empty_label: Option<AttrValue>,
    changes: MoveWatcher,
    shown: Option<Shown>,
    needs_placing: bool,
    is_empty: bool,
}

/// The popup has moved in the document, or its items have changed.
pub(crate) struct DomChanged;

impl Popup {
    fn show(&mut self, props: &PopupProps, popup: &HtmlElement) {
        // The old placement has to let go of the trigger before the new one takes it.
        let earlier = self.shown.take().map(|shown| shown.opening);
        let PopupProps { link: Link { opening, .. }, attrs, align, side, .. } = props;
        self.level.mark_open();
        look::reach_again(&self.level.popup);
        let own_style = attrs.text("style").unwrap_or_default();
        let wish = Wish { align: *align, side: *side, opening, own_style };
        let Some(placement) = Placement::show(&self.level, wish) else { return self.level.close() };
        if earlier.as_ref() != Some(opening) {
            self.level.enter(opening.entry);
        }
        let (opening, dismissal) = (opening.clone(), Dismissal::new(&self.level));
        self.shown = Some(Shown { opening, placement, _dismissal: dismissal });
        self.changes.watch(popup);
    }
}

impl Component for Popup {
    type Message = DomChanged;
    type Properties = PopupProps;

    fn create(ctx: &Context<Self>) -> Self {
        let (props, link) = (ctx.props(), ctx.link().clone());
        let (level, empty_label) = new_level(props, &link.clone().into());
        let (level, closed) = (level.clone(), level);
        Self {
            around: Around {
                surface: Some(level.clone()),
                close: (move |()| closed.close_all()).into(),
            },
            level,
            input: Rc::default(),
            empty_label,
            changes: MoveWatcher::new(move || link.send_message(DomChanged)),
            shown: None,
            needs_placing: false,
            is_empty: false,
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &PopupProps) -> bool {
        let new = ctx.props();
        self.level.update(&new.link, new.reporting());
        if let Owner::Menu { empty_label, .. } = &new.owner {
            self.empty_label = empty_label.clone();
        }
        self.needs_placing |= (new.align, new.side, new.attrs.text("style"))
            != (old.align, old.side, old.attrs.text("style"));
        if !new.link.is_open {
            self.shown = None;
            self.level.put_away();
        }
        true
    }

    fn update(&mut self, _: &Context<Self>, _: DomChanged) -> bool {
        let (Some(popup), Some(shown)) = (self.level.popup.cast::<HtmlElement>(), &self.shown)
        else {
            return false;
        };
        if self.level.is_closed() {
            return false;
        }
        // Moving a popover, as Yew does to sort a keyed row, hides it and drops the focus.
        if !shown.placement.keep_showing() {
            self.level.close();
            return false;
        }
        self.level.recover_focus();
        self.changes.watch(&popup);
        let is_empty = shows_nothing(&popup, self.is_empty);
        std::mem::replace(&mut self.is_empty, is_empty) != is_empty
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let props = ctx.props();
        let Some(popup) = self.level.popup.cast::<HtmlElement>() else { return };
        let is_new = self.shown.as_ref().is_none_or(|shown| shown.opening != props.link.opening);
        let has_moved = std::mem::take(&mut self.needs_placing) && !self.level.is_closed();
        if !props.link.is_open {
            self.level.put_away();
        } else if is_new || has_moved {
            self.show(props, &popup);
            if shows_nothing(&popup, self.is_empty) {
                ctx.link().send_message(DomChanged);
            }
        }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let PopupProps { link, label, class, attrs, children, .. } = ctx.props();
        let label = label.clone().or_else(|| Some(name_of(&link.anchor.cast()?).into()));
        let note = (self.is_empty && link.is_open).then(|| {
            let words = Words::around(&ctx.link().clone().into());
            html! {
                <div class="yc-menu-item" role="menuitem" tabindex="-1" aria-disabled="true">
                    { self.empty_label.clone().unwrap_or_else(|| words.get(Word::Empty)) }
                </div>
            }
        });
        // One that is only held is no menu, and lends no look to the dialog in it.
        let popup = html! {
            <div
                ref={&self.level.popup}
                id={&link.opening.id}
                class={link.is_open.then(|| with_class("yc-menu", class))}
                popover="manual"
                role={link.is_open.then_some("menu")}
                tabindex="-1"
                aria-label={label.filter(|_| link.is_open)}
            >
                { self.around.provide(or_placeholder(children.clone())) }
                { note.unwrap_or_default() }
            </div>
        };
        let (level, input) = (self.level.clone(), self.input.clone());
        let handler =
            move |name: &str, event: &Event| handle(&level, &input.0, &input.1, name, event);
        let kinds = [AT_REST, IN_USE, IN_A_POPUP, &[onpointermove, onpointerleave]];
        let popup = listen(popup, &kinds, Rc::new(handler));
        if link.is_open {
            attrs.apply_to_part(popup)
        } else {
            popup
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.level.put_away();
    }
}

/// The level for `popup`, and the `empty_label` that holds there.
fn new_level(props: &PopupProps, popup: &AnyScope) -> (Rc<Level>, Option<AttrValue>) {
    let surface =
        popup.context(Callback::noop()).and_then(|(around, _): (Around, _)| around.surface);
    let (parent, outwards, empty_label) = match (props.owner.clone(), surface) {
        (Owner::Menu { reporting, empty_label }, _) => {
            (None, Outwards::Handlers(reporting.into()), empty_label)
        }
        (Owner::Sub, None) => (None, Outwards::Handlers(RefCell::default()), None),
        (Owner::Sub, Some(surface)) => {
            let outer = popup.get_parent().and_then(AnyScope::find_parent_scope::<Popup>);
            let outer = outer.as_ref().and_then(|outer| outer.get_component());
            // A `Sub` in a bar has no parent, even if the bar is in some popup's dialog.
            let outer =
                outer.filter(|it| std::ptr::addr_eq(Rc::as_ptr(&it.level), Rc::as_ptr(&surface)));
            let (parent, label) =
                outer.map(|it| (it.level.clone(), it.empty_label.clone())).unzip();
            (parent, Outwards::Surface(surface), label.flatten())
        }
    };
    (Rc::new(Level::new(&props.link, parent, outwards)), empty_label)
}

fn handle(level: &Rc<Level>, keyboard: &Keyboard, hover: &Rc<Hover>, name: &str, event: &Event) {
    match name {
        "pointermove" => return hover.on_move(level, event.unchecked_ref()),
        "pointerleave" => return hover.on_leave(level, event.unchecked_ref()),
        "keydown" if !keyboard.on_key(level, hover, event.unchecked_ref()) => return,
        "contextmenu" => {
            let target: Element = event.target_unchecked_into();
            let own = closest(&target, &["a[href],", TEXT_FIELD].concat());
            if !own.is_some_and(|own| level.owns(&own)) {
                event.prevent_default();
            }
        }
        _ => {}
    }
    contain(name, event, &level.popup);
}

/// Whether the popup has no item and no text, apart from the note that says so.
fn shows_nothing(popup: &HtmlElement, has_note: bool) -> bool {
    let note = popup.last_element_child().filter(|_| has_note);
    let first_item = popup.query_selector(ITEM).ok().flatten();
    let text = |node: &web_sys::Node| node.text_content().unwrap_or_default();
    first_item == note
        && text(popup).trim_ascii() == note.map(|it| text(&it)).unwrap_or_default().trim_ascii()
}
