use yew::context::ContextHandle;
use yew::html::AnyScope;
use yew::prelude::*;

use super::action::Reporting;
use super::parts::items_of;
use super::popup::{Owner, Popup};
use super::trigger::{Disclosure, Request, Trigger};
use super::words::Word;
use super::{Action, Align, Event, Side, Words};
use crate::attrs::Attrs;
use crate::placeholder::{is_empty, placeholder};
use crate::{composable, Compose};

/// The props of [`Root`](super::Root) and [`Bar`](super::Bar), which providers may supply too.
#[derive(Clone, PartialEq, Properties, Compose)]
#[non_exhaustive]
pub struct RootProps {
    /// The accessible name of the trigger and the popup. Without it, that is the text of `trigger`,
    /// or else "Actions".
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// What the trigger shows in place of "⋮".
    #[prop_or_default]
    #[compose(outermost)]
    pub trigger: Html,
    /// What the menu is about, for [`Event::subject`].
    #[prop_or_default]
    #[compose(own)]
    pub subject: AttrValue,
    /// The trigger's `id`.
    #[prop_or_default]
    #[compose(own)]
    pub id: Option<AttrValue>,
    /// Items that stand before the children: the menu's own, then each provider's outwards.
    #[prop_or_default]
    #[compose(concat)]
    pub items: Vec<Action>,
    /// Called, on the menu and on every provider, when an item with an `action` is chosen.
    #[prop_or_default]
    #[compose(stable)]
    pub onaction: Callback<Event>,
    /// Called with `true` when the menu opens and `false` when it closes.
    #[prop_or_default]
    #[compose(stable)]
    pub onopenchange: Callback<bool>,
    /// With this the app decides whether the menu is open, and `onopenchange` asks for a change.
    /// The trigger is then shown even with no items.
    #[prop_or_default]
    #[compose(own)]
    pub open: Option<bool>,
    /// Disables the trigger, if the menu or any provider says so.
    #[prop_or_default]
    #[compose(or)]
    pub disabled: bool,
    /// Which edge of the trigger the popup lines up with.
    #[prop_or_default]
    pub align: Align,
    /// The side of the trigger that the popup stands on, when there is room.
    #[prop_or_default]
    pub side: Side,
    /// The most buttons that a [`Bar`](super::Bar) shows. A `Root` shows none.
    #[prop_or_default]
    pub max: Option<usize>,
    /// Classes for the trigger.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the popup.
    #[prop_or_default]
    pub popup_class: Classes,
    /// Attributes and listeners for the trigger.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Attributes and listeners for the popup.
    #[prop_or_default]
    pub popup_attrs: Attrs,
    /// What an open menu says if its children turn out to show nothing.
    #[prop_or(Word::Empty.english())]
    pub empty_label: AttrValue,
    /// Items, separators, groups and submenus, or components that render them.
    #[prop_or_default]
    pub children: Html,
}

impl RootProps {
    pub(super) fn is_shown(&self) -> bool {
        !self.items.is_empty() || !is_empty(&self.children) || self.open.is_some()
    }

    pub(super) fn reporting(&self) -> Reporting {
        Reporting { onaction: self.onaction.clone(), subject: self.subject.clone() }
    }

    pub(super) fn parts(&self) -> Html {
        html! { <>{ items_of(&self.items) }{ self.children.clone() }</> }
    }

    fn has_the_trigger_of(&self, other: &Self) -> bool {
        (&self.label, &self.trigger, &self.id, &self.class, &self.attrs)
            == (&other.label, &other.trigger, &other.id, &other.class, &other.attrs)
            && (self.disabled, self.is_shown()) == (other.disabled, other.is_shown())
    }
}

composable!(pub Composed = MenuView);

/// The menu, given its merged props.
pub struct MenuView {
    disclosure: Disclosure,
    words: Option<ContextHandle<Words>>,
}

impl MenuView {
    fn trigger<'a>(&self, ctx: &'a Context<Self>) -> Trigger<'a> {
        let props = ctx.props();
        let words = self.words.as_ref().map(|_| Words::around(&ctx.link().clone().into()));
        Trigger {
            id: props.id.clone(),
            label: props.label.clone(),
            default_label: words.unwrap_or_default().get(Word::Actions),
            class: &props.class,
            attrs: &props.attrs,
            disabled: props.disabled,
            content: Some(&props.trigger),
        }
    }

    /// Says whether that needs a render.
    fn follow_open(&mut self, props: &RootProps) -> bool {
        self.disclosure.control(props.open.map(|open| open && !props.disabled))
    }
}

impl Component for MenuView {
    type Message = Request;
    type Properties = RootProps;

    fn create(ctx: &Context<Self>) -> Self {
        let disclosure = Disclosure::new(ctx.link().callback(std::convert::identity));
        let on_change = disclosure.send.reform(|_| Request::Refresh);
        Self { words: Words::follow(&AnyScope::from(ctx.link().clone()), on_change), disclosure }
    }

    fn update(&mut self, ctx: &Context<Self>, request: Request) -> bool {
        self.disclosure.apply_and_tell(request, &ctx.props().onopenchange)
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &RootProps) -> bool {
        let (new, was_mounted) = (ctx.props(), self.disclosure.is_mounted());
        // A list without keys hands this menu another subject. Its dialog must not act on that one.
        let has_stale_dialog = new.subject != old.subject && !self.disclosure.is_open();
        if new.disabled || !new.is_shown() || has_stale_dialog {
            self.disclosure.apply_and_tell(Request::Close, &new.onopenchange);
            self.disclosure.discard();
        }
        // A closed menu is only its trigger, so new handlers and items need no render.
        self.follow_open(new) || was_mounted || !new.has_the_trigger_of(old)
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        if !props.is_shown() {
            return placeholder();
        }
        let popup = self.disclosure.link().map(|link| {
            let empty_label =
                Some(props.empty_label.clone()).filter(|it| *it != Word::Empty.english());
            html! {
                <Popup {link} owner={Owner::Menu { reporting: props.reporting(), empty_label }}
                    class={&props.popup_class} attrs={&props.popup_attrs} align={props.align}
                    side={props.side} children={props.parts()} />
            }
        });
        self.trigger(ctx).view(&self.disclosure, popup)
    }

    fn rendered(&mut self, ctx: &Context<Self>, first_render: bool) {
        self.trigger(ctx).rendered(&self.disclosure);
        // A menu that is open from the start is closed in a server's HTML.
        if first_render && self.follow_open(ctx.props()) {
            self.disclosure.send.emit(Request::Refresh);
        }
    }
}
