use std::rc::Rc;

use yew::prelude::*;

use super::ActionLabels;
use crate::menu::Item;

/// What the `render` of a [`TableActionsProvider`](super::TableActionsProvider) gets: the row
/// whose menu is open, and ready-made items for it.
///
/// Each handler is called with the row as it is at that moment.
pub struct RowActions<T> {
    pub(super) row: Rc<T>,
    pub(super) column: AttrValue,
    pub(super) labels: ActionLabels,
    pub(super) close: Callback<()>,
}

impl<T: 'static> RowActions<T> {
    /// The row whose menu is open.
    pub fn row(&self) -> &Rc<T> {
        &self.row
    }

    /// The header of the menu's column, or the `column` of its `RowMenu`. Empty without one.
    pub fn column(&self) -> &str {
        &self.column
    }

    /// Closes the menu, as after an item with `keep_open` has finished its work.
    pub fn close(&self) {
        self.close.emit(());
    }

    /// An item that shows `label` as text.
    pub fn item(&self, label: impl Into<AttrValue>, handler: Callback<Rc<T>>) -> Html {
        item(&label.into(), false, self.with_row(handler))
    }

    /// A "View" item.
    pub fn view(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.labels.view, false, self.with_row(handler))
    }

    /// An "Edit" item.
    pub fn edit(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.labels.edit, false, self.with_row(handler))
    }

    /// A destructive "Delete" item.
    pub fn delete(&self, handler: Callback<Rc<T>>) -> Html {
        item(&self.labels.delete, true, self.with_row(handler))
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

    fn with_row(&self, handler: Callback<Rc<T>>) -> Callback<()> {
        let row = self.row.clone();
        handler.reform(move |()| row.clone())
    }
}

impl<T> Clone for RowActions<T> {
    fn clone(&self) -> Self {
        Self {
            row: self.row.clone(),
            column: self.column.clone(),
            labels: self.labels.clone(),
            close: self.close.clone(),
        }
    }
}

fn item(label: &AttrValue, destructive: bool, onselect: Callback<()>) -> Html {
    html! { <Item {destructive} {onselect}>{ label }</Item> }
}
