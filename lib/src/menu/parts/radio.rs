use yew::prelude::*;

use super::group::Group;
use crate::attrs::Attrs;
use crate::console::report;
use crate::menu::item::{action_props, BaseItem, ItemKind, ItemSpec, SpecProps};

#[derive(Clone, Default, PartialEq)]
struct Selection {
    value: Option<AttrValue>,
    onchange: Callback<AttrValue>,
}

/// The props of [`RadioGroup`].
#[cfg_attr(feature = "inspector", crate::trace::generated::previewed)]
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
    /// The [`RadioItem`]s.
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
    let RadioGroupProps { value, onchange, label, class, attrs, children } = props.clone();
    html! {
        <ContextProvider<Selection> context={Selection { value, onchange }}>
            <Group {label} {class} {attrs} {children} />
        </ContextProvider<Selection>>
    }
}

action_props! {
    /// The props of [`RadioItem`].
    pub struct RadioItemProps {
        /// The item is checked while its group has this value.
        pub value: AttrValue,
        /// Leaves the menu open after the item is chosen.
        #[prop_or_default]
        pub keep_open: bool,
    }
}

/// One option of a [`RadioGroup`], which has an example.
#[component]
pub fn RadioItem(props: &RadioItemProps) -> Html {
    let group = use_context::<Selection>();
    let has_group = group.is_some();
    use_memo((), |()| {
        if !has_group {
            report(
                "<Menu::RadioItem> has no group, so it is disabled. Put it in a <Menu::RadioGroup>.",
            );
        }
    });
    let (group, value) = (group.unwrap_or_default(), props.value.clone());
    let kind = ItemKind::Radio(group.value.as_ref() == Some(&value));
    let spec = ItemSpec {
        disabled: props.disabled || !has_group,
        keep_open: props.keep_open,
        ..props.action_spec(kind, group.onchange.reform(move |_| value.clone()))
    };
    html! { <BaseItem<SpecProps> name="RadioItem" {spec} /> }
}
