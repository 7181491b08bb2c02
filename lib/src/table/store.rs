//! What a provider shares with its row menus and bars. It is no context, as a context that changed
//! would re-render every one of them.

use std::cell::RefCell;
use std::rc::Rc;

use slab::Slab;
use yew::prelude::*;

use super::{ActionLabels, RowActions, TableRow};
use crate::menu::handle::{MenuHandle, MenuMessage, MenuOptions};
use crate::menu::words::{Word, Words};

pub(super) struct Settings<T> {
    pub render: Callback<RowActions<T>, Html>,
    pub has_actions: Option<Callback<Rc<T>, bool>>,
    pub row_label: Option<Callback<Rc<T>, AttrValue>>,
    pub labels: ActionLabels,
    pub words: Words,
    #[cfg(feature = "inspector")]
    pub origin: Option<crate::trace::Origin>,
}

impl<T> Settings<T> {
    pub fn has_actions(&self, row: &Rc<T>) -> bool {
        self.has_actions.as_ref().is_none_or(|has| has.emit(row.clone()))
    }

    pub fn row_label(&self, row: &Rc<T>) -> Option<AttrValue> {
        self.row_label.as_ref().map(|row_label| row_label.emit(row.clone()))
    }

    pub fn word(&self, word: Word) -> AttrValue {
        self.labels.0.given(word).unwrap_or_else(|| self.words.get(word))
    }
}

impl<T: TableRow> Settings<T> {
    /// The row's key is the subject, so a dialog closes if a list without keys hands its menu
    /// another row.
    pub fn menu_options(&self, row: &T) -> MenuOptions {
        MenuOptions {
            subject: row.key().to_string().into(),
            onaction: None,
            empty_label: self.labels.0.given(Word::Empty),
            disabled: false,
            is_for_row: true,
        }
    }
}

pub(super) struct Store<T> {
    pub settings: RefCell<Settings<T>>,
    /// That of the next provider above.
    pub outer: Option<Rc<Store<T>>>,
    pub subscribers: Subscribers,
}

impl<T> Store<T> {
    /// The items for `row`.
    pub fn render(self: &Rc<Self>, row: &Rc<T>, column: &AttrValue, menu: &Rc<MenuHandle>) -> Html {
        let (row, column, menu) = (row.clone(), column.clone(), menu.clone());
        let render = self.settings.borrow().render.clone();
        render.emit(RowActions { row, column, menu, store: self.clone() })
    }

    /// Takes `new`, and tells only those that it can matter to.
    pub fn update(&self, new: Settings<T>) {
        let old = self.settings.replace(new);
        let new = self.settings.borrow();
        if (&new.has_actions, &new.row_label, &new.labels, &new.words)
            != (&old.has_actions, &old.row_label, &old.labels, &old.words)
        {
            self.subscribers.refresh_all();
        } else if new.render != old.render {
            self.subscribers.refresh_items();
        }
    }
}

/// The components that hear of a change to a store.
#[derive(Default)]
pub(super) struct Subscribers {
    /// They call `render` only while they are open.
    pub menus: RefCell<Slab<Callback<MenuMessage>>>,
    /// The key in `menus` of each that has its items mounted, or had when it last heard.
    pub mounted: RefCell<Vec<usize>>,
    /// They call it all the time: the bars, and the providers below, for `inherited`.
    pub always_rendering: RefCell<Slab<Callback<MenuMessage>>>,
}

impl Subscribers {
    pub fn refresh_items(&self) {
        let (menus, always_rendering) = (self.menus.borrow(), self.always_rendering.borrow());
        let mounted = self.mounted.borrow();
        let open_menus = mounted.iter().filter_map(|key| menus.get(*key));
        for subscriber in open_menus.chain(always_rendering.iter().map(|(_, it)| it)) {
            subscriber.emit(MenuMessage::Render);
        }
    }

    fn refresh_all(&self) {
        let (menus, always_rendering) = (self.menus.borrow(), self.always_rendering.borrow());
        for (_, subscriber) in menus.iter().chain(always_rendering.iter()) {
            subscriber.emit(MenuMessage::Render);
        }
    }
}
