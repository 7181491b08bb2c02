//! Groups and separators, which structure a menu's items.

use yew::prelude::*;
use yew_composition_macros::props_table;

use crate::attrs::Attrs;
use crate::menu::context::{MenuContext, ToolbarPart};
use crate::menu::styles::with_class;

/// The props of [`Group`].
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::previewed)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct GroupProps {
    /// The group's heading, which is also its accessible name.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// Classes for the group.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the group.
    #[prop_or_default]
    pub attrs: Attrs,
    /// The items in the group.
    #[prop_or_default]
    pub children: Html,
}

/// Groups related menu items under a heading.
///
/// In a [`Bar`](crate::menu::Bar) the heading is not shown, but is still the group's accessible
/// name.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::Group label="Clipboard">
///             <Menu::Item action="copy">{ "Copy" }</Menu::Item>
///             <Menu::Item action="paste">{ "Paste" }</Menu::Item>
///         </Menu::Group>
///     </Menu::Root>
/// };
/// ```
#[doc = group_props_table!()]
#[component]
pub fn Group(props: &GroupProps) -> Html {
    let GroupProps { label, class, attrs, children } = props;
    let (element, is_in_toolbar) = use_toolbar_part(ToolbarPart::Group);
    attrs.apply_to_part(html! {
        <div ref={element} class={with_class("yc-menu-group", class)} role="group" aria-label={label}>
            if let Some(label) = label.as_ref().filter(|_| !is_in_toolbar) {
                <div class="yc-menu-label" aria-hidden="true">{ label }</div>
            }
            { children.clone() }
        </div>
    })
}

/// The props of [`Separator`].
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::previewed)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct SeparatorProps {
    /// Classes for the line.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the line.
    #[prop_or_default]
    pub attrs: Attrs,
}

/// A line between menu items.
///
/// In a [`Bar`](crate::menu::Bar) the line is vertical. A bar hides a separator that would be
/// first, last, or next to another separator.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::Item action="rename">{ "Rename" }</Menu::Item>
///         <Menu::Separator />
///         <Menu::Item action="delete">{ "Delete" }</Menu::Item>
///     </Menu::Root>
/// };
/// ```
#[doc = separator_props_table!()]
#[component]
pub fn Separator(props: &SeparatorProps) -> Html {
    let (element, is_in_toolbar) = use_toolbar_part(ToolbarPart::Separator);
    props.attrs.apply_to_part(html! {
        <div ref={element} class={with_class("yc-menu-separator", &props.class)} role="separator"
            aria-orientation={is_in_toolbar.then_some("vertical")} />
    })
}

/// Makes the caller known to the toolbar around it. Returns the ref for its element, and whether
/// there is a toolbar.
#[hook]
fn use_toolbar_part(part: fn(NodeRef) -> ToolbarPart) -> (NodeRef, bool) {
    let (element, context) = (use_node_ref(), use_context::<MenuContext>());
    let toolbar = context.as_ref().and_then(MenuContext::toolbar);
    let registration = use_memo((), |()| toolbar.map(|it| it.register(part(element.clone()))));
    if let Some(toolbar) = toolbar {
        toolbar.changed();
    }
    (element, registration.is_some())
}
