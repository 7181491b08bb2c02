use std::rc::Rc;

use yew::context::ContextHandle;
use yew::prelude::*;

use super::choice::{level_of, Choice, Kind};
use super::radio_group::Selection;
use crate::console::report;
use crate::menu::popup::Level;

/// The props of [`RadioItem`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct RadioItemProps {
    /// The item is checked while its group has this value.
    pub value: AttrValue,
    /// Sent to every `onaction` when the item is chosen. Without it, they hear nothing.
    #[prop_or_default]
    pub action: AttrValue,
    /// Leaves the menu open after the item is chosen.
    #[prop_or_default]
    pub keep_open: bool,
    /// A disabled item takes the focus and does nothing.
    #[prop_or_default]
    pub disabled: bool,
    /// What typeahead matches, where that is not the item's text.
    #[prop_or_default]
    pub text: Option<AttrValue>,
    /// Classes for the item.
    #[prop_or_default]
    pub class: Classes,
    /// What the item shows.
    #[prop_or_default]
    pub children: Html,
}

/// One option of a [`RadioGroup`](super::RadioGroup), which has an example.
pub struct RadioItem {
    level: Option<Rc<Level>>,
    subscription: Option<ContextHandle<Selection>>,
}

impl Component for RadioItem {
    type Message = ();
    type Properties = RadioItemProps;

    fn create(ctx: &Context<Self>) -> Self {
        let group = ctx.link().context(ctx.link().callback(|_: Selection| ()));
        if group.is_none() {
            report(&["<Menu::RadioItem> has no group, so it is disabled. \
                      Put it in a <Menu::RadioGroup>."]);
        }
        let level = level_of(ctx.link().clone().into(), "RadioItem");
        Self { level, subscription: group.map(|(_, subscription)| subscription) }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, value) = (ctx.props(), ctx.props().value.clone());
        let group = ctx.link().context::<Selection>(Callback::noop());
        let selection = group.map(|(selection, _)| selection).unwrap_or_default();
        let choice = Choice {
            kind: Kind::Radio { checked: selection.value.as_ref() == Some(&value) },
            action: &props.action,
            disabled: props.disabled || self.subscription.is_none(),
            keep_open: props.keep_open,
            text: &props.text,
            class: &props.class,
            children: &props.children,
            onchoose: selection.onchange.reform(move |_| value.clone()),
        };
        choice.view(&self.level)
    }
}
