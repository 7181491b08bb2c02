use yew::prelude::*;

use super::Item;

/// An item given as data, in the `items` of a [`Root`](super::Root) or a provider.
///
/// ```
/// use yew_composition::prelude::*;
///
/// let items = vec![
///     Menu::Action::new("rename", "Rename"),
///     Menu::Action::new("delete", "Delete").destructive(true),
/// ];
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Action {
    action: AttrValue,
    label: AttrValue,
    disabled: bool,
    destructive: bool,
}

impl Action {
    /// An item that shows `label` as text, and sends `action` to every `onaction`.
    pub fn new(action: impl Into<AttrValue>, label: impl Into<AttrValue>) -> Self {
        Self { action: action.into(), label: label.into(), disabled: false, destructive: false }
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
}

/// The items for `actions`, keyed so that the focus stays on its action when the list changes.
pub(super) fn items(actions: &[Action]) -> Html {
    let item = |(index, Action { action, label, disabled, destructive }): (usize, &Action)| {
        // Two providers may well use one name, and Yew panics on equal keys.
        let repeats = actions[..index].iter().filter(|earlier| earlier.action == *action).count();
        html! {
            <Item key={format!("{repeats} {action}")} {action} {disabled} {destructive}>{ label }</Item>
        }
    };
    actions.iter().enumerate().map(item).collect()
}
