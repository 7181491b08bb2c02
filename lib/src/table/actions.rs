use std::fmt::Display;
use std::future::Future;
use std::rc::Rc;

use yew::prelude::*;

use super::store::ItemsRequest;
use crate::menu::words::Word;
use crate::menu::{Item, Task};

/// The argument of a [`TableActionsProvider`](super::TableActionsProvider)'s `render` callback: one
/// row, and methods that make menu items for that row.
///
/// Each handler receives the row as it is when the user chooses the item. To translate the
/// ready-made items, provide [`Menu::Words`](crate::menu::Words).
///
/// # Example
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct Invoice {
///     is_draft: bool,
/// }
///
/// fn items(
///     actions: RowActions<Invoice>,
///     open: Callback<Rc<Invoice>>,
///     send: Callback<Rc<Invoice>>,
/// ) -> Html {
///     html! {
///         <>
///             { actions.view(open) }
///             if actions.row().is_draft {
///                 { actions.item("Send", send) }
///             }
///         </>
///     }
/// }
/// ```
pub struct RowActions<T>(pub(super) Rc<ItemsRequest<T>>);

impl<T: 'static> RowActions<T> {
    /// Returns the row that the items are for.
    pub fn row(&self) -> &Rc<T> {
        &self.0.row
    }

    /// Returns the header of the table column that holds the menu.
    ///
    /// For a [`RowMenu`](super::RowMenu) or [`RowBar`](super::RowBar) that you write yourself, this
    /// is its `column` prop, which is empty by default. Use the column to tell apart several menus
    /// in one row.
    pub fn column(&self) -> &str {
        &self.0.column
    }

    /// Closes the row's menu, for example after an item with `keep_open` has finished its work.
    pub fn close(&self) {
        for submenu in self.0.menu.submenus() {
            submenu.close();
        }
        self.0.menu.close();
    }

    /// Makes an item with the text `label`, which calls `handler` with the row.
    pub fn item(&self, label: impl Into<AttrValue>, handler: Callback<Rc<T>>) -> Html {
        item(&label.into(), false, self.bind(handler))
    }

    /// Makes a "View" item, which calls `handler` with the row.
    pub fn view(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.word(Word::View), false, self.bind(handler))
    }

    /// Makes an "Edit" item, which calls `handler` with the row.
    pub fn edit(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.word(Word::Edit), false, self.bind(handler))
    }

    /// Makes a destructive "Delete" item, which calls `handler` with the row.
    ///
    /// The item does not ask for confirmation. [`bind`](Self::bind) has an example of one that
    /// does.
    pub fn delete(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.word(Word::Delete), true, self.bind(handler))
    }

    /// Makes the three items "View", "Edit" and "Delete", each of which calls its handler with the
    /// row.
    pub fn defaults(
        &self,
        view: Callback<Rc<T>>,
        edit: Callback<Rc<T>>,
        delete: Callback<Rc<T>>,
    ) -> Html {
        html! { <>{ self.view(view) }{ self.edit(edit) }{ self.delete(delete) }</> }
    }

    /// Returns the items that the next provider above has for this row, or nothing if there is no
    /// such provider.
    ///
    /// Only the nearest provider decides a row's menu. Call this method to add to an outer
    /// provider's items instead of replacing them.
    ///
    /// # Example
    ///
    /// ```
    /// # use yew::prelude::*;
    /// # use yew_composition::prelude::*;
    /// # use std::rc::Rc;
    /// # struct User;
    /// fn items(actions: RowActions<User>, edit: Callback<Rc<User>>) -> Html {
    ///     html! { <>{ actions.edit(edit) }<Menu::Separator />{ actions.inherited() }</> }
    /// }
    /// ```
    pub fn inherited(&self) -> Html {
        let ItemsRequest { row, column, menu, store } = &*self.0;
        let outer = store.outer.as_ref().filter(|it| it.settings.borrow().has_actions(row));
        outer.map(|outer| outer.render(row, column, menu)).unwrap_or_default()
    }

    /// Makes an `onselect` callback that calls `handler` with the row, for an item that you write
    /// yourself.
    ///
    /// # Example
    ///
    /// ```
    /// # use yew::prelude::*;
    /// # use yew_composition::prelude::*;
    /// # use std::rc::Rc;
    /// # struct User;
    /// fn items(actions: RowActions<User>, delete: Callback<Rc<User>>) -> Html {
    ///     html! {
    ///         <Menu::Item onselect={actions.bind(delete)} confirm="Delete this user?" destructive=true>
    ///             { "Delete" }
    ///         </Menu::Item>
    ///     }
    /// }
    /// ```
    pub fn bind(&self, handler: Callback<Rc<T>>) -> Callback<()> {
        let row = self.0.row.clone();
        handler.reform(move |()| row.clone())
    }

    /// Makes a [`Task`] that calls `start` with the row, for an item's `task` prop.
    ///
    /// # Example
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
        let row = self.0.row.clone();
        Task::new(move || start(row.clone()))
    }

    /// Makes a [`Task`] from an async closure that gets the row, for an item's `task` prop.
    ///
    /// Unlike the closure of [`task`](Self::task), this one can borrow what it has captured.
    ///
    /// # Example
    ///
    /// ```
    /// use std::rc::Rc;
    /// use yew::prelude::*;
    /// use yew_composition::prelude::*;
    ///
    /// async fn invite(user: &str) -> Result<(), String> {
    ///     Err(format!("{user} has no address."))
    /// }
    ///
    /// fn items(actions: RowActions<String>, oninvited: Callback<Rc<String>>) -> Html {
    ///     let task = actions.async_task(async move |user| {
    ///         invite(&user).await.map(|()| oninvited.emit(user))
    ///     });
    ///     html! { <Menu::Item {task}>{ "Invite" }</Menu::Item> }
    /// }
    /// ```
    pub fn async_task<E: Display + 'static>(
        &self,
        work: impl AsyncFn(Rc<T>) -> Result<(), E> + 'static,
    ) -> Task {
        let row = self.0.row.clone();
        Task::from_async(async move || work(row.clone()).await)
    }

    fn word(&self, word: Word) -> AttrValue {
        self.0.store.settings.borrow().word(word)
    }
}

impl<T> Clone for RowActions<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

fn item(label: &AttrValue, destructive: bool, onselect: Callback<()>) -> Html {
    html! { <Item {destructive} {onselect}>{ label }</Item> }
}
