use std::fmt::Display;
use std::future::Future;
use std::rc::Rc;

use yew::prelude::*;

use super::store::Store;
use crate::menu::handle::MenuHandle;
use crate::menu::words::Word;
use crate::menu::{Item, Task};

/// What the `render` of a [`TableActionsProvider`](super::TableActionsProvider) gets: the row,
/// and ready-made items for it.
///
/// Each handler is called with the row as it is at that moment.
pub struct RowActions<T> {
    pub(super) row: Rc<T>,
    pub(super) column: AttrValue,
    pub(super) store: Rc<Store<T>>,
    pub(super) menu: Rc<MenuHandle>,
}

impl<T: 'static> RowActions<T> {
    /// The row that the items are for.
    pub fn row(&self) -> &Rc<T> {
        &self.row
    }

    /// The header of the menu's column, or the `column` of its `RowMenu`. Empty without one.
    pub fn column(&self) -> &str {
        &self.column
    }

    /// Closes the menu, as after an item with `keep_open` has finished its work.
    pub fn close(&self) {
        for submenu in self.menu.submenus() {
            submenu.close();
        }
        self.menu.close();
    }

    /// An item that shows `label` as text.
    pub fn item(&self, label: impl Into<AttrValue>, handler: Callback<Rc<T>>) -> Html {
        item(&label.into(), false, self.bind(handler))
    }

    /// A "View" item.
    pub fn view(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.word(Word::View), false, self.bind(handler))
    }

    /// An "Edit" item.
    pub fn edit(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.word(Word::Edit), false, self.bind(handler))
    }

    /// A destructive "Delete" item.
    pub fn delete(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.word(Word::Delete), true, self.bind(handler))
    }

    /// "View", "Edit" and "Delete".
    pub fn defaults(
        &self,
        view: Callback<Rc<T>>,
        edit: Callback<Rc<T>>,
        delete: Callback<Rc<T>>,
    ) -> Html {
        html! { <>{ self.view(view) }{ self.edit(edit) }{ self.delete(delete) }</> }
    }

    /// The items that the next provider above has for this row, or nothing without one.
    pub fn inherited(&self) -> Html {
        let outer =
            self.store.outer.as_ref().filter(|it| it.settings.borrow().has_actions(&self.row));
        outer.map(|outer| outer.render(&self.row, &self.column, &self.menu)).unwrap_or_default()
    }

    /// Makes a handler of the row into an item's `onselect`.
    pub fn bind(&self, handler: Callback<Rc<T>>) -> Callback<()> {
        let row = self.row.clone();
        handler.reform(move |()| row.clone())
    }

    /// Makes asynchronous work on the row into an item's `task`.
    ///
    /// ```
    /// use std::rc::Rc;
    /// use yew::prelude::*;
    /// use yew_composition::prelude::*;
    ///
    /// async fn invite(user: Rc<String>) -> Result<(), String> {
    ///     Err(format!("{user} has no address."))
    /// }
    ///
    /// let render = |actions: RowActions<String>| html! {
    ///     <Menu::Item task={actions.task(invite)}>{ "Invite" }</Menu::Item>
    /// };
    /// ```
    pub fn task<F, E>(&self, start: impl Fn(Rc<T>) -> F + 'static) -> Task
    where
        F: Future<Output = Result<(), E>> + 'static,
        E: Display,
    {
        let row = self.row.clone();
        Task::new(move || start(row.clone()))
    }

    fn word(&self, word: Word) -> AttrValue {
        self.store.settings.borrow().word(word)
    }
}

impl<T> Clone for RowActions<T> {
    fn clone(&self) -> Self {
        Self {
            row: self.row.clone(),
            column: self.column.clone(),
            store: self.store.clone(),
            menu: self.menu.clone(),
        }
    }
}

fn item(label: &AttrValue, destructive: bool, onselect: Callback<()>) -> Html {
    html! { <Item {destructive} {onselect}>{ label }</Item> }
}
