//! The items that need nothing but their props.

use yew::prelude::*;

use crate::menu::item::{action_props, BaseItem, ItemKind, ItemSpec, ToItemSpec};
use crate::menu::task::Task;

action_props! {
    /// The props of [`Item`].
    pub struct ItemProps {
        /// Called when the user chooses the item, after the focus has returned to the trigger.
        #[prop_or_default]
        pub onselect: Callback<()>,
        /// Asynchronous work that starts when the user chooses the item. The item is busy until the
        /// work ends, and a dialog shows any error.
        #[prop_or_default]
        pub task: Option<Task>,
        /// Marks an action that destroys something. The item gets the attribute `data-destructive`,
        /// which the default styles show in red.
        #[prop_or_default]
        pub destructive: bool,
        /// Submits the `<form>` that the item is written in, with the form's validation.
        #[prop_or_default]
        pub submit: bool,
        /// Keeps the menu open after the user chooses the item.
        #[prop_or_default]
        pub keep_open: bool,
    }
}

/// A menu item that runs an action when the user chooses it.
///
/// Handle the choice beside the item with `onselect`, or in any ancestor with `action` and
/// `onaction`. For work that takes time or can fail, give the item a [`Task`]. In a
/// [`Bar`](crate::menu::Bar), the item is a button.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn note_menu(pin: Callback<()>, delete: Callback<()>, is_shared: bool) -> Html {
///     html! {
///         <Menu::Root label="Note actions" subject="note-7">
///             <Menu::Item onselect={pin} hint="Ctrl+P">{ "Pin" }</Menu::Item>
///             <Menu::Item onselect={delete} confirm="Delete this note?" destructive=true
///                 disabled={is_shared} reason="A shared note cannot be deleted">
///                 { "Delete" }
///             </Menu::Item>
///         </Menu::Root>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// A menu is closed on a server, so only the items of a bar are in the HTML. There, an item with
/// `submit` works before hydration, unless the item is disabled or has `confirm`.
#[doc = item_props_table!()]
pub type Item = BaseItem<ItemProps>;

impl ToItemSpec for ItemProps {
    fn name(&self) -> &'static str {
        "Item"
    }

    fn to_spec(&self) -> ItemSpec {
        let kind = if self.submit { ItemKind::Submit } else { ItemKind::Plain };
        let spec = self.action_spec(kind, self.onselect.reform(|_| ()));
        ItemSpec {
            task: self.task.clone(),
            destructive: self.destructive,
            keep_open: self.keep_open,
            ..spec
        }
    }
}

action_props! {
    /// The props of [`CheckboxItem`].
    pub struct CheckboxItemProps {
        /// Whether the item is checked.
        #[prop_or_default]
        pub checked: bool,
        /// Called with the state that the user asks for. Set `checked` to that state.
        #[prop_or_default]
        pub onchange: Callback<bool>,
        /// Keeps the menu open after a click or Enter, as Space always does.
        #[prop_or_default]
        pub keep_open: bool,
    }
}

/// A menu item that the user can check and uncheck.
///
/// The app keeps the state: the item shows `checked`, and calls `onchange` to ask for a change.
/// Space toggles the item and keeps the menu open. In a [`Bar`](crate::menu::Bar), the item is a
/// toggle button.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[component]
/// fn ViewMenu() -> Html {
///     let has_grid = use_state(|| false);
///     let checked = *has_grid;
///     let onchange = move |checked| has_grid.set(checked);
///     html! {
///         <Menu::Root trigger="View">
///             <Menu::CheckboxItem {checked} {onchange}>{ "Show grid" }</Menu::CheckboxItem>
///         </Menu::Root>
///     }
/// }
/// ```
#[doc = checkbox_item_props_table!()]
pub type CheckboxItem = BaseItem<CheckboxItemProps>;

impl ToItemSpec for CheckboxItemProps {
    fn name(&self) -> &'static str {
        "CheckboxItem"
    }

    fn to_spec(&self) -> ItemSpec {
        let checked = self.checked;
        let onchoose = self.onchange.reform(move |_| !checked);
        let spec = self.action_spec(ItemKind::Checkbox(checked), onchoose);
        ItemSpec { keep_open: self.keep_open, ..spec }
    }
}

action_props! {
    /// The props of [`LinkItem`].
    pub struct LinkItemProps {
        /// The URL that the link leads to.
        pub href: AttrValue,
        /// The link's `target` attribute, such as `_blank`.
        #[prop_or_default]
        pub target: Option<AttrValue>,
        /// The link's `rel` attribute.
        #[prop_or_default]
        pub rel: Option<AttrValue>,
        /// Makes the link download its target under this file name. An empty string keeps the
        /// file's own name.
        #[prop_or_default]
        pub download: Option<AttrValue>,
        /// Called when the user chooses the link. A router can call `prevent_default` here, and
        /// then navigate.
        #[prop_or_default]
        pub onclick: Callback<MouseEvent>,
    }
}

/// A menu item that is a link.
///
/// The item is a real `<a>` element, so the user can open it in a new tab or copy its URL. For a
/// route of yew-router, use `RouteItem`, which needs the feature `router`.
///
/// # Example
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
///
/// # Server rendering
///
/// A link in a [`Bar`](crate::menu::Bar) is in the HTML. The link works before hydration, unless it
/// is disabled or has `confirm`.
#[doc = link_item_props_table!()]
pub type LinkItem = BaseItem<LinkItemProps>;

impl ToItemSpec for LinkItemProps {
    fn name(&self) -> &'static str {
        "LinkItem"
    }

    fn to_spec(&self) -> ItemSpec {
        let kind = ItemKind::Link {
            href: self.href.clone(),
            target: self.target.clone(),
            rel: self.rel.clone(),
            download: self.download.clone(),
        };
        self.action_spec(kind, self.onclick.clone())
    }
}
