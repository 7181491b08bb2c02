//! Which menu, item and provider show a pending action, while the page changes.

use std::rc::Rc;

use super::action::Pending;
use super::choice::ItemId;
use super::list::Change;
use super::progress::{Progress, Stage, Step, Surface};
use super::provider::{providers_above, Provider};
use crate::menu::handle::MenuHandle;
use crate::menu::item::ItemHandle;

/// All that the views of an action depend on. They render only when this changes.
#[derive(PartialEq)]
pub(super) struct Rendered {
    menu: Option<Rc<MenuHandle>>,
    progress: Progress,
    is_current: bool,
    can_confirm: bool,
    provider: Option<*const ()>,
}

impl Pending {
    pub(super) fn progress(&self) -> Progress {
        self.progress.borrow().clone()
    }

    pub fn is_running(&self) -> bool {
        self.progress.borrow().is_running()
    }

    pub(super) fn menu(&self) -> Option<Rc<MenuHandle>> {
        self.menus.borrow().first().cloned()
    }

    /// The provider that shows it in the app's own markup.
    pub(super) fn provider(&self) -> Option<Rc<dyn Provider>> {
        let Progress { stage, surface } = self.progress();
        let providers = self.providers.borrow();
        providers.iter().find(|it| surface == Some(Surface::Page) && it.shows(&stage)).cloned()
    }

    /// Whether its menu is still about the subject that the user chose the item for.
    pub(super) fn is_current(&self) -> bool {
        self.menu().is_some_and(|menu| menu.options().subject == self.choice.subject)
    }

    /// The item that the user chose, if its menu still offers it.
    pub(super) fn item(&self) -> Option<Rc<ItemHandle>> {
        let (menu, items) = (self.menu()?, self.items.borrow());
        let mut same = items
            .iter()
            .filter(|it| *it.menu.root_handle() == menu && ItemId::of(it) == self.choice.item);
        same.next().filter(|_| same.next().is_none() && self.is_current()).cloned()
    }

    /// The items that stand for it, even if their text has changed, as "Pay" does into "Paying…".
    pub(super) fn shown_items(&self) -> Vec<Rc<ItemHandle>> {
        let mut items = self.items.borrow().clone();
        items.retain(|item| self.is_current() && item.spec().action == self.choice.item.action);
        items
    }

    pub fn makes_busy(&self, item: &ItemHandle) -> bool {
        self.is_running()
            && item.spec().task.is_some()
            && self.shown_items().iter().any(|it| **it == *item)
    }

    pub(super) fn on_change(self: &Rc<Self>, change: Change) {
        let (mut menus, mut items) = (self.menus.take(), self.items.take());
        let is_asking = self.progress().stage == Stage::Asking;
        match change {
            Change::MenuProps(menu) if menu.options().is_for_row => {
                let options = menu.options();
                if options.subject != self.choice.subject {
                    menus.retain(|it| it != menu);
                } else if options.column == self.choice.column && !menus.contains(menu) {
                    menus.push(menu.clone());
                }
            }
            Change::MenuUnmounted(menu) => menus.retain(|it| **it != *menu),
            Change::OwnerUnmounted => menus.clear(),
            Change::ItemMounted(item) if !is_asking && self.choice.item.is_shown_by(item) => {
                items.push(item.clone());
            }
            Change::ItemUnmounted(item) => items.retain(|it| **it != *item),
            _ => {}
        }
        items.retain(|item| menus.contains(item.menu.root_handle()));
        self.menus.replace(menus);
        self.items.replace(items);
        // A row that has come back has new components around it.
        if let Change::ItemMounted(item) = change {
            if !is_asking && item.menu.options().is_for_row {
                let earlier = self.providers.replace(providers_above(&item.scope));
                self.update_providers(&earlier);
            }
        }
        self.refresh();
    }

    /// Withdraws what no longer holds, and renders what has changed.
    pub(super) fn refresh(self: &Rc<Self>) {
        let (menu, item, old) = (self.menu(), self.item(), self.rendered.take());
        let is_offered =
            item.as_ref().is_some_and(|it| !it.spec().disabled && !it.menu.options().disabled);
        let has_moved = old.as_ref().is_some_and(|old| old.menu != menu);
        let Progress { stage, surface } = self.progress();
        let can_be_answered =
            is_offered && (surface != Some(Surface::Page) || self.provider().is_some());
        if has_moved || !self.is_current() || stage == Stage::Asking && !can_be_answered {
            self.take_step(Step::Withdraw);
        }
        // Its notice, which may have the focus, goes with its menu.
        if has_moved && surface == Some(Surface::Page) && self.provider().is_none() {
            self.opener.restore_focus(menu.clone());
        }
        if let Some(list) = self.list.upgrade().filter(|_| self.progress().stage == Stage::Gone) {
            list.0.borrow_mut().retain(|action| !Rc::ptr_eq(action, self));
        }
        let new = Rendered {
            menu,
            progress: self.progress(),
            is_current: self.is_current(),
            can_confirm: self.can_confirm(),
            provider: self.provider().map(|provider| Rc::as_ptr(&provider).cast()),
        };
        if old.as_ref() != Some(&new) {
            if let Some(menu) = old.and_then(|old| old.menu).filter(|_| has_moved) {
                menu.rerender();
            }
            self.rerender();
            self.update_providers(&[]);
            if self.unseen_error().is_some() {
                self.clone().report_if_unseen();
            }
        }
        self.rendered.replace(Some(new));
    }

    fn update_providers(self: &Rc<Self>, earlier: &[Rc<dyn Provider>]) {
        for provider in self.providers.borrow().iter().chain(earlier) {
            provider.update(self);
        }
    }

    pub(super) fn rerender(self: &Rc<Self>) {
        let mut menus = self.menus.borrow().clone();
        while let Some(menu) = menus.pop() {
            if self.choice.item.path.ends_with(&menu.path()) {
                menu.rerender();
                menus.extend(menu.submenus());
            }
        }
        for item in self.items.borrow().iter() {
            item.rerender.emit(());
        }
    }
}
