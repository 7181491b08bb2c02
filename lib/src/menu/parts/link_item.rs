use std::rc::Rc;

use yew::prelude::*;

use super::choice::{level_of, Choice, Kind};
use crate::menu::popup::Level;

/// The props of [`LinkItem`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct LinkItemProps {
    /// Where the link leads.
    pub href: AttrValue,
    /// The link's `target`.
    #[prop_or_default]
    pub target: Option<AttrValue>,
    /// Called when the link is chosen. A router can prevent the default here, and navigate.
    #[prop_or_default]
    pub onclick: Callback<MouseEvent>,
    /// Sent to every `onaction` when the item is chosen. Without it, they hear nothing.
    #[prop_or_default]
    pub action: AttrValue,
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

/// An item that is a real link, so the browser can open it in a new tab or copy its address.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::LinkItem href="/help" target="_blank">{ "Help" }</Menu::LinkItem>
///     </Menu::Root>
/// };
/// ```
pub struct LinkItem {
    level: Option<Rc<Level>>,
}

impl Component for LinkItem {
    type Message = ();
    type Properties = LinkItemProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self { level: level_of(ctx.link().clone().into(), "LinkItem") }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        let choice = Choice {
            kind: Kind::Link { href: props.href.clone(), target: props.target.clone() },
            action: &props.action,
            disabled: props.disabled,
            keep_open: false,
            text: &props.text,
            class: &props.class,
            children: &props.children,
            onchoose: props.onclick.clone(),
        };
        choice.view(&self.level)
    }
}
