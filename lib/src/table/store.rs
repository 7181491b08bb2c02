//! What a provider shares with its row menus and bars. It is no context, as a context that changed
//! would re-render every one of them.

use std::cell::RefCell;
use std::rc::Rc;

use slab::Slab;
use yew::prelude::*;

use super::labels::ActionLabels;
use crate::menu::handle::MenuHandle;
use crate::menu::pending::PendingList;
use crate::menu::words::{Word, Words};

/// The provider's props that decide a row's button.
pub(super) struct Settings<T> {
    pub has_actions: Option<Callback<Rc<T>, bool>>,
    pub row_label: Option<Callback<Rc<T>, AttrValue>>,
    pub labels: ActionLabels,
    pub words: Words,
}

impl<T> Settings<T> {
    pub fn has_actions(&self, row: &Rc<T>) -> bool {
        self.has_actions.as_ref().is_none_or(|has| has.emit(row.clone()))
    }

    pub fn word(&self, word: Word) -> AttrValue {
        self.labels.0.given(word).unwrap_or_else(|| self.words.get(word))
    }
}

/// The menu whose items a provider is asked for.
pub(super) struct ItemsRequest<T> {
    pub row: Rc<T>,
    pub column: AttrValue,
    pub menu: Rc<MenuHandle>,
    pub store: Rc<Store<T>>,
}

pub(super) struct Store<T> {
    pub render: RefCell<Callback<ItemsRequest<T>, Html>>,
    pub settings: RefCell<Settings<T>>,
    /// That of the next provider above.
    pub outer: Option<Rc<Store<T>>>,
    /// The pending actions of all rows. They outlast a row that is paged or scrolled away.
    pub pending: Rc<PendingList>,
    pub subscribers: RefCell<Slab<Subscriber>>,
    #[cfg(feature = "inspector")]
    pub origin: Option<crate::trace::Origin>,
}

/// A menu, a bar, or a provider below.
pub(super) struct Subscriber {
    onchange: Callback<()>,
    /// A closed menu does not call `render`, so it need not hear of a new one.
    shows_items: bool,
}

impl<T> Store<T> {
    /// The items for `row`.
    pub fn render(self: &Rc<Self>, row: &Rc<T>, column: &AttrValue, menu: &Rc<MenuHandle>) -> Html {
        let (row, column, menu) = (row.clone(), column.clone(), menu.clone());
        let render = self.render.borrow().clone();
        render.emit(ItemsRequest { row, column, menu, store: self.clone() })
    }

    /// Takes `new`, and tells only those that a change can matter to.
    pub fn update(&self, new: Settings<T>, has_new_items: bool) {
        let (old, new) = (self.settings.replace(new), self.settings.borrow());
        let has_new_buttons = (&new.has_actions, &new.row_label, &new.labels, &new.words)
            != (&old.has_actions, &old.row_label, &old.labels, &old.words);
        for (_, subscriber) in self.subscribers.borrow().iter() {
            if has_new_buttons || has_new_items && subscriber.shows_items {
                subscriber.onchange.emit(());
            }
        }
    }

    pub fn subscribe(self: Rc<Self>, onchange: Callback<()>) -> Subscription<T> {
        let key = self.subscribers.borrow_mut().insert(Subscriber { onchange, shows_items: true });
        Subscription { store: self, key }
    }
}

pub(super) struct Subscription<T> {
    pub store: Rc<Store<T>>,
    key: usize,
}

impl<T> Subscription<T> {
    pub fn set_shows_items(&self, shows_items: bool) {
        self.store.subscribers.borrow_mut()[self.key].shows_items = shows_items;
    }
}

impl<T> Drop for Subscription<T> {
    fn drop(&mut self) {
        self.store.subscribers.borrow_mut().remove(self.key);
    }
}
