use std::rc::Rc;

use yew::prelude::*;

use super::choice::{level_of, Choice, Kind};
use crate::menu::popup::Level;

/// The props of [`Item`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ItemProps {
    /// Called when the item is chosen, after the focus has returned to the trigger.
    #[prop_or_default]
    pub onselect: Callback<()>,
    /// Marks the item as one that destroys something.
    #[prop_or_default]
    pub destructive: bool,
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

/// An item that does something when it is chosen.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::Item action="pin" onselect={|()| ()}>{ "Pin" }</Menu::Item>
///     </Menu::Root>
/// };
/// ```
pub struct Item {
    level: Option<Rc<Level>>,
}

impl Component for Item {
    type Message = ();
    type Properties = ItemProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self { level: level_of(ctx.link().clone().into(), "Item") }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        let choice = Choice {
            kind: Kind::Plain { destructive: props.destructive },
            action: &props.action,
            disabled: props.disabled,
            keep_open: props.keep_open,
            text: &props.text,
            class: &props.class,
            children: &props.children,
            onchoose: props.onselect.reform(|_| ()),
        };
        choice.view(&self.level)
    }
}
