use yew::prelude::*;
use yew_composition_macros::props_table;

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
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::previewed)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct RadioGroupProps {
    /// The `value` of the item that is checked.
    #[prop_or_default]
    pub value: Option<AttrValue>,
    /// Called with the `value` of the item that the user chooses. Set the group's `value` to that
    /// value.
    #[prop_or_default]
    pub onchange: Callback<AttrValue>,
    /// The group's heading, which is also its accessible name.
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

/// A group of [`RadioItem`]s, of which at most one is checked.
///
/// The app keeps the state: the group shows `value`, and calls `onchange` to ask for a change.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn SortMenu() -> Html {
///     let sort_by = use_state(|| AttrValue::from("name"));
///     let value = (*sort_by).clone();
///     let onchange = move |value| sort_by.set(value);
///     html! {
///         <Menu::Root trigger="Sort">
///             <Menu::RadioGroup label="Sort by" {value} {onchange}>
///                 <Menu::RadioItem value="name">{ "Name" }</Menu::RadioItem>
///                 <Menu::RadioItem value="date">{ "Date" }</Menu::RadioItem>
///             </Menu::RadioGroup>
///         </Menu::Root>
///     }
/// }
/// ```
#[doc = radio_group_props_table!()]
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
        /// The value that this item stands for. The item is checked while its group has this
        /// `value`.
        pub value: AttrValue,
        /// Keeps the menu open after a click or Enter, as Space always does.
        #[prop_or_default]
        pub keep_open: bool,
    }
}

/// One option of a [`RadioGroup`].
///
/// Space chooses the item and keeps the menu open. In a [`Bar`](crate::menu::Bar), the item is a
/// toggle button. Outside a group, the item is disabled, and the mistake is reported in the
/// console.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let group = html! {
///     <Menu::RadioGroup label="Theme" value="dark">
///         <Menu::RadioItem value="light" keep_open=true>{ "Light" }</Menu::RadioItem>
///         <Menu::RadioItem value="dark" keep_open=true>{ "Dark" }</Menu::RadioItem>
///     </Menu::RadioGroup>
/// };
/// ```
#[doc = radio_item_props_table!()]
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
