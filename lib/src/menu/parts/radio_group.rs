use yew::prelude::*;

use super::group::group;
use crate::attrs::Attrs;

#[derive(Clone, Default, PartialEq)]
pub(super) struct Selection {
    pub value: Option<AttrValue>,
    pub onchange: Callback<AttrValue>,
}

/// The props of [`RadioGroup`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct RadioGroupProps {
    /// The `value` of the item that is checked.
    #[prop_or_default]
    pub value: Option<AttrValue>,
    /// Called with the `value` of the item that the user chooses.
    #[prop_or_default]
    pub onchange: Callback<AttrValue>,
    /// The group's heading and accessible name.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// Classes for the group.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the group.
    #[prop_or_default]
    pub attrs: Attrs,
    /// The [`RadioItem`](super::RadioItem)s.
    #[prop_or_default]
    pub children: Html,
}

/// A group of items of which one is checked.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::RadioGroup label="Sort by" value="name" onchange={|_: AttrValue| ()}>
///             <Menu::RadioItem value="name">{ "Name" }</Menu::RadioItem>
///             <Menu::RadioItem value="date">{ "Date" }</Menu::RadioItem>
///         </Menu::RadioGroup>
///     </Menu::Root>
/// };
/// ```
#[component]
pub fn RadioGroup(props: &RadioGroupProps) -> Html {
    let context = Selection { value: props.value.clone(), onchange: props.onchange.clone() };
    html! {
        <ContextProvider<Selection> {context}>
            { props.attrs.apply_to_part(group(&props.label, &props.class, &props.children)) }
        </ContextProvider<Selection>>
    }
}
