use yew::html::IntoPropValue;
use yew::prelude::*;

use super::{Confirm, Place};
use crate::attrs::Attrs;

/// An item given as data, in the `items` of a [`Root`](crate::menu::Root) or a provider.
///
/// ```
/// use yew_composition::prelude::*;
///
/// let items = vec![
///     Menu::Action::new("rename", "Rename"),
///     Menu::Action::new("delete", "Delete").destructive(true).confirm("Delete it?"),
/// ];
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub(crate) action: AttrValue,
    pub(crate) label: AttrValue,
    pub(crate) icon: Html,
    pub(crate) hint: Option<AttrValue>,
    pub(crate) disabled: bool,
    pub(crate) reason: Option<AttrValue>,
    pub(crate) busy: bool,
    pub(crate) destructive: bool,
    pub(crate) confirm: Confirm,
    pub(crate) place: Place,
    pub(crate) attrs: Attrs,
}

impl Eq for Action {}

impl Action {
    /// An item that shows `label` as text, and sends `action` to every `onaction`.
    pub fn new(action: impl Into<AttrValue>, label: impl Into<AttrValue>) -> Self {
        let (action, label) = (action.into(), label.into());
        let (icon, hint, disabled, reason, busy, destructive, confirm, place, attrs) =
            Default::default();
        Self {
            action,
            label,
            icon,
            hint,
            disabled,
            reason,
            busy,
            destructive,
            confirm,
            place,
            attrs,
        }
    }

    /// A disabled item takes the focus and does nothing.
    #[must_use]
    pub fn disabled(self, disabled: bool) -> Self {
        Self { disabled, ..self }
    }

    /// Marks the item as one that destroys something.
    #[must_use]
    pub fn destructive(self, destructive: bool) -> Self {
        Self { destructive, ..self }
    }

    /// A picture before the text.
    #[must_use]
    pub fn icon(self, icon: Html) -> Self {
        Self { icon, ..self }
    }

    /// A quiet text after it, such as a shortcut. It binds no key.
    #[must_use]
    pub fn hint(self, hint: impl Into<AttrValue>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// Says why it is disabled.
    #[must_use]
    pub fn reason(self, reason: impl Into<AttrValue>) -> Self {
        Self { reason: Some(reason.into()), ..self }
    }

    /// Shows that it is at work. It cannot be chosen meanwhile.
    #[must_use]
    pub fn busy(self, busy: bool) -> Self {
        Self { busy, ..self }
    }

    /// Asks first, in a dialog.
    #[must_use]
    pub fn confirm(self, question: impl Into<AttrValue>) -> Self {
        Self { confirm: question.into().into_prop_value(), ..self }
    }

    /// Where it goes in a bar.
    #[must_use]
    pub fn place(self, place: Place) -> Self {
        Self { place, ..self }
    }

    /// Attributes and listeners for the item.
    #[must_use]
    pub fn attrs(self, attrs: Attrs) -> Self {
        Self { attrs, ..self }
    }
}
