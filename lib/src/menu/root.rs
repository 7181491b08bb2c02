use yew::prelude::*;

use super::popup::{Popup, Reporting, EMPTY_LABEL};
use super::trigger::{Disclosure, Request, Trigger};
use super::{action, Action, Align, Event};
use crate::placeholder::{is_empty, placeholder};
use crate::{composable, Compose};

/// The props of [`Root`](super::Root), which providers may supply too.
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
    /// Disables the trigger, if the menu or any provider says so.
    #[prop_or_default]
    #[compose(or)]
    pub disabled: bool,
    /// Which edge of the trigger the popup lines up with.
    #[prop_or_default]
    pub align: Align,
    /// Classes for the trigger.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for the popup.
    #[prop_or_default]
    pub popup_class: Classes,
    /// What an open menu says if its children turn out to show nothing.
    #[prop_or(AttrValue::Static(EMPTY_LABEL))]
    pub empty_label: AttrValue,
    /// Items, separators, groups and submenus, or components that render them.
    #[prop_or_default]
    pub children: Html,
}

impl RootProps {
    fn has_items(&self) -> bool {
        !self.items.is_empty() || !is_empty(&self.children)
    }
}

composable!(pub Composed = MenuView);

/// The menu, given its merged props.
pub struct MenuView {
    disclosure: Disclosure,
}

impl Component for MenuView {
    type Message = Request;
    type Properties = RootProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self { disclosure: Disclosure::new(ctx.link().callback(std::convert::identity)) }
    }

    fn update(&mut self, ctx: &Context<Self>, request: Request) -> bool {
        let was_open = self.disclosure.is_open();
        let has_changed = self.disclosure.apply(request);
        if was_open != self.disclosure.is_open() {
            ctx.props().onopenchange.emit(!was_open);
        }
        has_changed
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &RootProps) -> bool {
        let new = ctx.props();
        let was_open = self.disclosure.is_open();
        if new.disabled || !new.has_items() {
            Component::update(self, ctx, Request::Close);
        }
        // A closed menu is only its trigger, so new handlers and items need no render.
        was_open
            || (&new.label, &new.trigger, &new.id, &new.class, new.disabled, new.has_items())
                != (&old.label, &old.trigger, &old.id, &old.class, old.disabled, old.has_items())
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        if !props.has_items() {
            return placeholder();
        }
        let content = Some(props.trigger.clone()).filter(|content| !is_empty(content));
        let default_label = content.is_none().then_some(AttrValue::Static("Actions"));
        let label = props.label.clone().or(default_label);
        let trigger = Trigger {
            id: props.id.clone(),
            label: label.clone(),
            class: &props.class,
            disabled: props.disabled,
            content,
        };
        self.disclosure.view(trigger, |link| {
            let reporting = Reporting {
                onaction: props.onaction.clone(),
                subject: props.subject.clone(),
                empty_label: props.empty_label.clone(),
            };
            html! {
                <Popup {link} {label} {reporting} class={&props.popup_class} align={props.align}>
                    { action::items(&props.items) }
                    { props.children.clone() }
                </Popup>
            }
        })
    }
}
