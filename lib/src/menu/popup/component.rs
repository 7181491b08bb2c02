use std::rc::Rc;

use web_sys::HtmlElement;
use yew::html::AnyScope;
use yew::prelude::*;

use super::dismissal::Dismissal;
use super::placement::Placement;
use super::{hover, keyboard, Align, Level, Link, Opening};
use crate::dom::MoveWatcher;
use crate::menu::Event;

pub(crate) const EMPTY_LABEL: &str = "No actions";

/// What the outermost popup knows on behalf of all its submenus.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Reporting {
    pub onaction: Callback<Event>,
    pub subject: AttrValue,
    pub empty_label: AttrValue,
}

#[derive(PartialEq, Properties)]
pub(crate) struct PopupProps {
    pub link: Link,
    /// `None` takes the trigger's text.
    pub label: Option<AttrValue>,
    pub class: Classes,
    #[prop_or_default]
    pub align: Align,
    /// `None` makes this a submenu of the popup around it.
    #[prop_or_default]
    pub reporting: Option<Reporting>,
    pub children: Html,
}

/// What a popup holds while it is on the screen.
struct Shown {
    opening: Opening,
    placement: Placement,
    _dismissal: Dismissal,
}

pub(crate) struct Popup {
    level: Rc<Level>,
    changes: Option<MoveWatcher>,
    shown: Option<Shown>,
    is_empty: bool,
}

/// The popup has moved in the document, or its items have changed.
pub(crate) struct DomChanged;

impl Popup {
    /// The level of the popup around `component`.
    pub fn level_around(component: &AnyScope) -> Option<Rc<Level>> {
        let popup = component.get_parent()?.find_parent_scope::<Self>()?;
        let level = popup.get_component()?.level.clone();
        Some(level)
    }

    fn show(&mut self, props: &PopupProps, popup: &HtmlElement) {
        // The old placement has to let go of the trigger before the new one takes it.
        self.shown = None;
        self.level.is_closed.set(false);
        let Some(placement) = Placement::show(&self.level, props.align, &props.link.opening.id)
        else {
            return self.level.close();
        };
        let (opening, dismissal) = (props.link.opening.clone(), Dismissal::new(&self.level));
        self.level.enter(opening.entry);
        self.shown = Some(Shown { opening, placement, _dismissal: dismissal });
        self.watch(popup);
    }

    fn watch(&self, popup: &HtmlElement) {
        if let Some(changes) = &self.changes {
            changes.watch(std::iter::once(popup.as_ref()));
            changes.watch_inside(popup);
        }
    }
}

impl Component for Popup {
    type Message = DomChanged;
    type Properties = PopupProps;

    fn create(ctx: &Context<Self>) -> Self {
        let (props, link) = (ctx.props(), ctx.link().clone());
        let parent = Self::level_around(&link.clone().into()).filter(|_| props.reporting.is_none());
        let level = Level::new(&props.link, parent, props.reporting.clone().unwrap_or_default());
        let changes = MoveWatcher::new(move || link.send_message(DomChanged));
        Self { level: Rc::new(level), changes, shown: None, is_empty: false }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &PopupProps) -> bool {
        self.level.reporting.replace(ctx.props().reporting.clone().unwrap_or_default());
        true
    }

    fn update(&mut self, _: &Context<Self>, _: DomChanged) -> bool {
        let (Some(popup), Some(shown)) = (self.level.popup.cast::<HtmlElement>(), &self.shown)
        else {
            return false;
        };
        if self.level.is_closed.get() {
            return false;
        }
        // Moving a popover, as Yew does to sort a keyed row, hides it and drops the focus.
        if !shown.placement.keep_showing() {
            self.level.close();
            return false;
        }
        self.level.recover_focus();
        self.watch(&popup);
        let is_empty = shows_nothing(&popup, self.is_empty);
        std::mem::replace(&mut self.is_empty, is_empty) != is_empty
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let Some(popup) = self.level.popup.cast::<HtmlElement>() else { return };
        if self.shown.as_ref().is_none_or(|shown| shown.opening != ctx.props().link.opening) {
            self.show(ctx.props(), &popup);
            if shows_nothing(&popup, self.is_empty) {
                ctx.link().send_message(DomChanged);
            }
        }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let PopupProps { link, label, class, children, .. } = ctx.props();
        let label = label.clone().or_else(|| Some(link.anchor.get()?.text_content()?.into()));
        let level = || self.level.clone();
        let (clicked, keyed, moved, left) = (level(), level(), level(), level());
        html! {
            <div
                ref={&self.level.popup}
                id={&link.opening.id}
                class={classes!("yc-menu", class.clone())}
                popover="manual"
                role="menu"
                tabindex="-1"
                aria-label={label}
                onclick={move |event| contain_click(&clicked, &event)}
                onkeydown={move |event| keyboard::on_key(&keyed, &event)}
                onpointermove={move |event| hover::on_move(&moved, &event)}
                onpointerleave={move |event| hover::on_leave(&left, &event)}
            >
                { children.clone() }
                if self.is_empty {
                    <div class="yc-menu-item" role="menuitem" tabindex="-1" aria-disabled="true">
                        { &self.level.root().reporting.borrow().empty_label }
                    </div>
                }
            </div>
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.level.hand_back_focus();
    }
}

/// Whether the popup has no item and no text, apart from the note that says so.
fn shows_nothing(popup: &HtmlElement, has_note: bool) -> bool {
    let note = popup.last_element_child().filter(|_| has_note);
    let first_item = popup.query_selector("[role^=menuitem]").ok().flatten();
    let text = |node: &web_sys::Node| node.text_content().unwrap_or_default();
    first_item == note
        && text(popup).trim_ascii() == note.map(|it| text(&it)).unwrap_or_default().trim_ascii()
}

/// Keeps a click from the row, label or link around the menu.
fn contain_click(level: &Level, event: &MouseEvent) {
    event.stop_propagation();
    if level.closest_inside(event, "a[href],button,input,label,summary").is_none() {
        event.prevent_default();
    }
}
