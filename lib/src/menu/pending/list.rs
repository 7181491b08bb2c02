//! The pending actions of one menu, or of all the rows of one provider.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::action::Pending;
use super::progress::{Progress, Stage, Surface};
use crate::menu::handle::{KeepReason, MenuHandle};
use crate::menu::item::ItemHandle;

#[derive(Default)]
pub(crate) struct PendingList(pub(super) RefCell<Vec<Rc<Pending>>>);

/// What menus and items tell the pending actions.
#[derive(Clone, Copy)]
pub(crate) enum Change<'a> {
    /// An outermost menu is new, or has new props.
    MenuProps(&'a Rc<MenuHandle>),
    MenuUnmounted(&'a MenuHandle),
    ItemMounted(&'a Rc<ItemHandle>),
    ItemUnmounted(&'a ItemHandle),
    ItemProps,
    OwnerUnmounted,
}

impl PendingList {
    pub fn send(&self, change: Change) {
        let actions = self.0.borrow().clone();
        for action in actions {
            (action.on_change)(&action, change);
        }
    }

    /// Call this when the list's owner is destroyed. A task still runs to its end.
    pub fn clear(&self) {
        self.send(Change::OwnerUnmounted);
        self.0.take();
    }
}

impl MenuHandle {
    /// The pending actions of the items in this menu and in its submenus.
    pub(crate) fn actions(&self) -> Vec<Rc<Pending>> {
        let is_own = |action: &&Rc<Pending>| {
            action.menus.borrow().iter().any(|menu| **menu == *self.root())
                && action.choice.item.path.ends_with(&self.path())
        };
        self.pending.0.borrow().iter().filter(is_own).cloned().collect()
    }

    pub(crate) fn send_to_actions(&self, change: Change) {
        for action in self.actions() {
            (action.on_change)(&action, change);
        }
    }

    /// Whether a task is running in this menu or one of its submenus.
    pub fn is_busy(&self) -> bool {
        self.actions().iter().any(|action| action.is_running() && action.is_current())
    }

    /// Whether a popup, a dialog or a question of this menu is open.
    pub fn is_active(&self) -> bool {
        let is_open = |action: &Rc<Pending>| {
            let Progress { stage, surface } = action.progress();
            stage == Stage::Asking || surface == Some(Surface::Dialog)
        };
        self.is_open()
            || self.submenus().iter().any(|submenu| submenu.is_open())
            || self.kept().iter().any(|kept| kept.reason == KeepReason::Dialog)
            || self.actions().iter().any(is_open)
    }

    /// The menu's own `markup`, and after it the dialogs of its pending actions.
    pub fn with_actions(&self, markup: Html) -> Html {
        // A row may be in two tables, of which the first shows its dialog.
        let own =
            self.actions().into_iter().filter(|it| it.menu().is_some_and(|menu| *menu == *self));
        let dialogs: Html = own.map(|action| (action.view)(&action)).collect();
        html! { <>{ markup }{ dialogs }</> }
    }
}
