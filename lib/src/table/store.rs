//! What a provider shares with its row menus. It is no context, as a context that changed would
//! re-render every one of them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use slab::Slab;
use yew::html::Scope;
use yew::prelude::*;

use super::row_menu::Message;
use super::{ActionLabels, RowActions, RowMenu, TableRow};

pub(super) struct Settings<T> {
    pub render: Callback<RowActions<T>, Html>,
    pub has_actions: Option<Callback<Rc<T>, bool>>,
    pub row_label: Option<Callback<Rc<T>, AttrValue>>,
    pub labels: ActionLabels,
}

impl<T> Settings<T> {
    /// The accessible name of the trigger of `row`, or `None` if it has no trigger.
    pub fn trigger_label(&self, row: &Rc<T>) -> Option<AttrValue> {
        let has_actions = self.has_actions.as_ref().is_none_or(|has| has.emit(row.clone()));
        has_actions.then(|| match &self.row_label {
            Some(row_label) => row_label.emit(row.clone()),
            None => self.labels.trigger.clone(),
        })
    }
}

pub(super) struct Store<T: TableRow> {
    pub settings: RefCell<Settings<T>>,
    pub menus: RefCell<Slab<Scope<RowMenu<T>>>>,
    /// The place in `menus` of the one that was opened last.
    pub last_opened: Cell<Option<usize>>,
}

impl<T: TableRow> Store<T> {
    pub fn new(settings: Settings<T>) -> Self {
        Self { settings: settings.into(), menus: RefCell::default(), last_opened: Cell::new(None) }
    }

    /// Takes `new`, and tells only the menus that it can matter to.
    pub fn update(&self, new: Settings<T>) {
        let old = self.settings.replace(new);
        let (new, menus) = (self.settings.borrow(), self.menus.borrow());
        let refresh = |menu: &Scope<RowMenu<T>>| menu.send_message(Message::SettingsChanged);
        if (&new.has_actions, &new.row_label, &new.labels)
            != (&old.has_actions, &old.row_label, &old.labels)
        {
            menus.iter().for_each(|(_, menu)| refresh(menu));
        } else if new.render != old.render {
            self.last_opened.get().and_then(|place| menus.get(place)).map(refresh);
        }
    }
}
