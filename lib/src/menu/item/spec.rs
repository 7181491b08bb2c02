//! The props of any kind of item, in one form.

use std::rc::Rc;

use yew::prelude::*;

use crate::attrs::Attrs;
use crate::menu::confirm::Confirm;
use crate::menu::handle::MenuHandle;
use crate::menu::task::Task;

/// Whether a [`Bar`](crate::menu::Bar) shows an item as a button or in its "More" menu.
///
/// This is the type of an item's `place` prop, which has no effect outside a bar.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let bar = html! {
///     <Menu::Bar>
///         <Menu::Item place={Menu::Place::Bar}>{ "Save" }</Menu::Item>
///         <Menu::Item place={Menu::Place::Menu}>{ "Delete" }</Menu::Item>
///     </Menu::Bar>
/// };
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// The item is a button while there is room, and otherwise moves to the menu. This is the
    /// default.
    #[default]
    Auto,
    /// The item is always a button.
    Bar,
    /// The item is always in the menu.
    Menu,
}

#[derive(Clone, Default)]
pub(crate) enum ItemKind {
    #[default]
    Plain,
    Submit,
    Link {
        href: AttrValue,
        target: Option<AttrValue>,
        rel: Option<AttrValue>,
        download: Option<AttrValue>,
    },
    Checkbox(bool),
    Radio(bool),
    Submenu(Rc<MenuHandle>),
}

/// The props of any kind of item.
#[derive(Clone, Default)]
pub struct ItemSpec {
    pub(crate) kind: ItemKind,
    pub(crate) content: Html,
    pub(crate) icon: Html,
    pub(crate) hint: Option<AttrValue>,
    pub(crate) disabled: bool,
    pub(crate) reason: Option<AttrValue>,
    pub(crate) busy: bool,
    pub(crate) place: Place,
    pub(crate) class: Classes,
    pub(crate) attrs: Attrs,
    /// What typeahead matches, where that is not the content.
    pub(crate) text: Option<AttrValue>,
    pub(crate) destructive: bool,
    pub(crate) keep_open: bool,
    /// The item's own handler, given the click that chose it.
    pub(crate) onchoose: Option<Callback<MouseEvent>>,
    /// What every `onaction` receives after that.
    pub(crate) action: AttrValue,
    /// What is asked before the handlers are called.
    pub(crate) confirm: Confirm,
    /// What starts after the handlers.
    pub(crate) task: Option<Task>,
    pub(crate) is_dialog_item: bool,
}

impl ItemSpec {
    pub(crate) fn checked(&self) -> Option<bool> {
        match self.kind {
            ItemKind::Checkbox(checked) | ItemKind::Radio(checked) => Some(checked),
            _ => None,
        }
    }

    pub(crate) fn opens_dialog(&self) -> bool {
        self.is_dialog_item || self.confirm.question().is_some()
    }
}
