use yew::prelude::*;

use crate::attrs::Attrs;
use crate::menu::look::with_class;

/// The props of [`Group`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct GroupProps {
    /// The group's heading and accessible name.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// Classes for the group.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the group.
    #[prop_or_default]
    pub attrs: Attrs,
    /// The items.
    #[prop_or_default]
    pub children: Html,
}

/// Items that belong together, under a heading.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::Group label="Edit"><Menu::Item>{ "Copy" }</Menu::Item></Menu::Group>
///     </Menu::Root>
/// };
/// ```
#[component]
pub fn Group(props: &GroupProps) -> Html {
    props.attrs.apply_to_part(group(&props.label, &props.class, &props.children))
}

pub(super) fn group(label: &Option<AttrValue>, class: &Classes, children: &Html) -> Html {
    html! {
        <div class={with_class("yc-menu-group", class)} role="group" aria-label={label}>
            if let Some(label) = label {
                <div class="yc-menu-label" aria-hidden="true">{ label }</div>
            }
            { children.clone() }
        </div>
    }
}
