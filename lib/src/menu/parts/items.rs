//! The items that need nothing but their props.

use std::rc::Rc;

use yew::prelude::*;

use crate::attrs::Attrs;
use crate::menu::dialog::open_dialog;
use crate::menu::item::{
    action_props, item_props, BaseItem, DialogContent, DialogSpec, ItemKind, ItemSpec, ToItemSpec,
};
use crate::menu::task::Task;
use crate::placeholder::is_empty;

action_props! {
    /// The props of [`Item`].
    pub struct ItemProps {
        /// Called when the item is chosen, after the focus has returned to the trigger.
        #[prop_or_default]
        pub onselect: Callback<()>,
        /// Asynchronous work that starts when the item is chosen. The item is busy until it ends.
        #[prop_or_default]
        pub task: Option<Task>,
        /// Marks the item as one that destroys something.
        #[prop_or_default]
        pub destructive: bool,
        /// Submits the form that the item is written in, with validation.
        #[prop_or_default]
        pub submit: bool,
        /// Leaves the menu open after the item is chosen.
        #[prop_or_default]
        pub keep_open: bool,
    }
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
pub type Item = BaseItem<ItemProps>;

impl ToItemSpec for ItemProps {
    fn name(&self) -> &'static str {
        "Item"
    }

    fn to_spec(&self) -> ItemSpec {
        let kind = if self.submit { ItemKind::Submit } else { ItemKind::Plain };
        let spec = self.action_spec(kind, self.onselect.reform(|_| ()));
        ItemSpec {
            task: self.task.as_ref().map(Task::for_item),
            destructive: self.destructive,
            keep_open: self.keep_open,
            ..spec
        }
    }
}

action_props! {
    /// The props of [`CheckboxItem`].
    pub struct CheckboxItemProps {
        /// Whether it is on.
        #[prop_or_default]
        pub checked: bool,
        /// Called with the state that the user asks for.
        #[prop_or_default]
        pub onchange: Callback<bool>,
        /// Leaves the menu open after the item is chosen.
        #[prop_or_default]
        pub keep_open: bool,
    }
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
        /// Where the link leads.
        pub href: AttrValue,
        /// The link's `target`.
        #[prop_or_default]
        pub target: Option<AttrValue>,
        /// The link's `rel`.
        #[prop_or_default]
        pub rel: Option<AttrValue>,
        /// Saves the file under this name, or under its own if this is empty.
        #[prop_or_default]
        pub download: Option<AttrValue>,
        /// Called when the link is chosen. A router can prevent the default here, and navigate.
        #[prop_or_default]
        pub onclick: Callback<MouseEvent>,
    }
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

item_props! {
    /// The props of [`DialogItem`].
    pub struct DialogItemProps {
        /// The text of the item, and the title and accessible name of its dialog.
        pub label: AttrValue,
        /// What the item shows in place of `label`.
        #[prop_or_default]
        pub trigger: Html,
        /// Classes for the dialog.
        #[prop_or_default]
        pub dialog_class: Classes,
        /// Attributes and listeners for the dialog.
        #[prop_or_default]
        pub dialog_attrs: Attrs,
        /// What the dialog shows.
        #[prop_or_default]
        pub children: Html,
    }
}

/// An item that shows its children in a modal `<dialog>`.
///
/// They have the contexts of the place where the item is written, and exist only while the dialog
/// is open. Escape, a `<form method="dialog">` and [`use_close`](crate::menu::use_close) close it.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let menu = html! {
///     <Menu::Root>
///         <Menu::DialogItem label="About">
///             <form method="dialog"><p>{ "Version 1" }</p><button>{ "Close" }</button></form>
///         </Menu::DialogItem>
///     </Menu::Root>
/// };
/// ```
pub type DialogItem = BaseItem<DialogItemProps>;

impl ToItemSpec for DialogItemProps {
    fn name(&self) -> &'static str {
        "DialogItem"
    }

    fn to_spec(&self) -> ItemSpec {
        let Self { label, trigger, dialog_class, dialog_attrs, children, .. } = self.clone();
        let content = if is_empty(&trigger) { label.clone().into() } else { trigger };
        // Without a boundary of their own, children that suspend would take the page away.
        let children = html! { <Suspense {children} /> };
        let dialog = DialogSpec {
            title: label,
            description: None,
            content: Some(DialogContent { class: dialog_class, attrs: dialog_attrs, children }),
            open: open_dialog,
        };
        ItemSpec { dialog: Some(Rc::new(dialog)), ..self.common_spec(content) }
    }
}
