use std::rc::Rc;

use yew::prelude::*;

use super::choice::{level_of, Choice, Kind};
use crate::menu::popup::Level;

/// The props of [`CheckboxItem`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct CheckboxItemProps {
    /// Whether it is on.
    #[prop_or_default]
    pub checked: bool,
    /// Called with the state that the user asks for.
    #[prop_or_default]
    pub onchange: Callback<bool>,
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

/// An item that is on or off. Space toggles it and leaves the menu open.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::CheckboxItem checked=true onchange={|_: bool| ()}>{ "Grid" }</Menu::CheckboxItem>
///     </Menu::Root>
/// };
/// ```
pub struct CheckboxItem {
    level: Option<Rc<Level>>,
}

impl Component for CheckboxItem {
    type Message = ();
    type Properties = CheckboxItemProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self { level: level_of(ctx.link().clone().into(), "CheckboxItem") }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        let checked = props.checked;
        let choice = Choice {
            kind: Kind::Checkbox { checked },
            action: &props.action,
            disabled: props.disabled,
            keep_open: props.keep_open,
            text: &props.text,
            class: &props.class,
            children: &props.children,
            onchoose: props.onchange.reform(move |_| !checked),
        };
        choice.view(&self.level)
    }
}
