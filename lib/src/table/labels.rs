use yew::html::ImplicitClone;
use yew::AttrValue;

use crate::menu::Words;

/// Texts for the row menus of one [`TableActionsProvider`](super::TableActionsProvider), given in
/// its `labels` prop.
///
/// A text that you do not replace comes from [`Menu::Words`](Words). To translate a whole app,
/// provide `Menu::Words` instead of using this type.
///
/// # Example
///
/// ```
/// use yew_composition::prelude::*;
///
/// let german = ActionLabels::default()
///     .view("Ansehen")
///     .edit("Bearbeiten")
///     .delete("Löschen")
///     .trigger("Zeilenaktionen")
///     .empty("Keine Aktionen");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ActionLabels(pub(super) Words);

impl ActionLabels {
    /// Replaces "View", the text of the item that [`RowActions::view`](super::RowActions::view)
    /// makes.
    #[must_use]
    pub fn view(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.view(label))
    }

    /// Replaces "Edit", the text of the item that [`RowActions::edit`](super::RowActions::edit)
    /// makes.
    #[must_use]
    pub fn edit(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.edit(label))
    }

    /// Replaces "Delete", the text of the item that
    /// [`RowActions::delete`](super::RowActions::delete) makes.
    #[must_use]
    pub fn delete(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.delete(label))
    }

    /// Replaces "Row actions", the accessible name of a row's menu or bar that has no label.
    #[must_use]
    pub fn trigger(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.row_actions(label))
    }

    /// Replaces "No actions", the text of an open menu that has no items.
    #[must_use]
    pub fn empty(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.empty(label))
    }
}

impl ImplicitClone for ActionLabels {}
