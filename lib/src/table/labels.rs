use yew::html::ImplicitClone;
use yew::AttrValue;

use crate::menu::Words;

/// The words of a row's menu. Those that you do not replace come from [`Words`].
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
    /// Replaces "View".
    #[must_use]
    pub fn view(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.view(label))
    }

    /// Replaces "Edit".
    #[must_use]
    pub fn edit(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.edit(label))
    }

    /// Replaces "Delete".
    #[must_use]
    pub fn delete(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.delete(label))
    }

    /// Replaces "Row actions", the accessible name of a trigger that has no other.
    #[must_use]
    pub fn trigger(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.row_actions(label))
    }

    /// Replaces "No actions", which an open menu says if it turns out empty.
    #[must_use]
    pub fn empty(self, label: impl Into<AttrValue>) -> Self {
        Self(self.0.empty(label))
    }
}

impl ImplicitClone for ActionLabels {}
