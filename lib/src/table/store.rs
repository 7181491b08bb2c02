//! What a provider shares with its row menus and bars. It is no context, as a context that changed
//! would re-render every one of them.

use std::cell::RefCell;
use std::rc::Rc;

use slab::Slab;
use yew::prelude::*;

use super::{ActionLabels, RowActions};
use crate::menu::trigger::Request;
use crate::menu::words::{Word, Words};

pub(super) struct Settings<T> {
    pub render: Callback<RowActions<T>, Html>,
    pub has_actions: Option<Callback<Rc<T>, bool>>,
    pub row_label: Option<Callback<Rc<T>, AttrValue>>,
    pub labels: ActionLabels,
    pub words: Words,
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

pub(super) struct Store<T> {
    pub settings: RefCell<Settings<T>>,
    /// That of the next provider above.
    pub outer: Option<Rc<Store<T>>>,
    pub users: Users,
}

impl<T> Store<T> {
    /// The items for `row`.
    pub fn render(self: &Rc<Self>, row: &Rc<T>, column: &AttrValue, close: &Callback<()>) -> Html {
        let (row, column, close) = (row.clone(), column.clone(), close.clone());
        let render = self.settings.borrow().render.clone();
        render.emit(RowActions { row, column, close, store: self.clone() })
    }

    /// Takes `new`, and tells only those that it can matter to.
    pub fn update(&self, new: Settings<T>) {
        let old = self.settings.replace(new);
        let new = self.settings.borrow();
        if (&new.has_actions, &new.row_label, &new.labels, &new.words)
            != (&old.has_actions, &old.row_label, &old.labels, &old.words)
        {
            self.users.refresh_all();
        } else if new.render != old.render {
            self.users.refresh_items();
        }
    }
}

/// Who uses a store.
#[derive(Default)]
pub(super) struct Users {
    /// They call `render` only while they are open.
    pub menus: RefCell<Slab<Callback<Request>>>,
    /// The place in `menus` of each that has its items mounted, or had when it last heard.
    pub mounted: RefCell<Vec<usize>>,
    /// They call it all the time: the bars, and the providers below, for `inherited`.
    pub constant: RefCell<Slab<Callback<Request>>>,
}

impl Users {
    pub fn refresh_items(&self) {
        let (menus, mounted) = (self.menus.borrow(), self.mounted.borrow());
        mounted.iter().filter_map(|place| menus.get(*place)).for_each(refresh);
        self.constant.borrow().iter().for_each(|(_, user)| refresh(user));
    }

    fn refresh_all(&self) {
        let (menus, constant) = (self.menus.borrow(), self.constant.borrow());
        menus.iter().chain(constant.iter()).for_each(|(_, user)| refresh(user));
    }
}

fn refresh(user: &Callback<Request>) {
    user.emit(Request::Refresh);
}
