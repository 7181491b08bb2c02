use yew::html::ImplicitClone;
use yew::AttrValue;

use crate::menu::popup::EMPTY_LABEL;

/// The words of a row's menu. They are English until you replace them.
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
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ActionLabels {
    pub(super) view: AttrValue,
    pub(super) edit: AttrValue,
    pub(super) delete: AttrValue,
    pub(super) trigger: AttrValue,
    pub(super) empty: AttrValue,
}

impl ActionLabels {
    /// Replaces "View".
    #[must_use]
    pub fn view(self, label: impl Into<AttrValue>) -> Self {
        Self { view: label.into(), ..self }
    }

    /// Replaces "Edit".
    #[must_use]
    pub fn edit(self, label: impl Into<AttrValue>) -> Self {
        Self { edit: label.into(), ..self }
    }

    /// Replaces "Delete".
    #[must_use]
    pub fn delete(self, label: impl Into<AttrValue>) -> Self {
        Self { delete: label.into(), ..self }
    }

    /// Replaces "Row actions", the accessible name of a trigger that has no other.
    #[must_use]
    pub fn trigger(self, label: impl Into<AttrValue>) -> Self {
        Self { trigger: label.into(), ..self }
    }

    /// Replaces "No actions", which an open menu says if it turns out empty.
    #[must_use]
    pub fn empty(self, label: impl Into<AttrValue>) -> Self {
        Self { empty: label.into(), ..self }
    }
}

impl Default for ActionLabels {
    fn default() -> Self {
        Self {
            view: "View".into(),
            edit: "Edit".into(),
            delete: "Delete".into(),
            trigger: "Row actions".into(),
            empty: EMPTY_LABEL.into(),
        }
    }
}

impl ImplicitClone for ActionLabels {}
