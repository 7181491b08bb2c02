use yew::prelude::*;

use super::items::Item;
use crate::attrs::Attrs;
use crate::menu::{Confirm, Place, Task};

/// A menu item given as data, for the `items` prop of a [`Root`](crate::menu::Root), a
/// [`Bar`](crate::menu::Bar) or a [`Provider`](crate::menu::Provider).
///
/// An action has no handler of its own. When the user chooses the item, each `onaction` callback
/// receives the action's id. Each method sets the [`Item`] prop of the same name.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let items = vec![
///     Menu::Action::new("rename", "Rename").hint("F2"),
///     Menu::Action::new("delete", "Delete").destructive(true).confirm("Delete this file?"),
/// ];
/// let menu = html! { <Menu::Root subject="file-7" {items} /> };
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    action: AttrValue,
    label: AttrValue,
    icon: Html,
    hint: Option<AttrValue>,
    disabled: bool,
    reason: Option<AttrValue>,
    busy: bool,
    destructive: bool,
    confirm: Confirm,
    task: Option<Task>,
    place: Place,
    attrs: Attrs,
}

impl Eq for Action {}

#[cfg(feature = "inspector")]
impl crate::trace::generated::ValueText<'_, Vec<Action>> {
    /// The items' labels, for the inspector.
    pub fn text(&self) -> String {
        format!("{:?}", Vec::from_iter(self.0.iter().map(|action| action.label.as_str())))
    }
}

impl Action {
    /// Creates an item with the id `action` and the text `label`.
    pub fn new(action: impl Into<AttrValue>, label: impl Into<AttrValue>) -> Self {
        Self {
            action: action.into(),
            label: label.into(),
            icon: Html::default(),
            hint: None,
            disabled: false,
            reason: None,
            busy: false,
            destructive: false,
            confirm: Confirm::default(),
            task: None,
            place: Place::Auto,
            attrs: Attrs::default(),
        }
    }

    /// Disables the item. A disabled item can still get the focus, but cannot be chosen.
    #[must_use]
    pub fn disabled(self, disabled: bool) -> Self {
        Self { disabled, ..self }
    }

    /// Marks an action that destroys something, which the default styles show in red.
    #[must_use]
    pub fn destructive(self, destructive: bool) -> Self {
        Self { destructive, ..self }
    }

    /// Adds an icon before the item's text.
    #[must_use]
    pub fn icon(self, icon: Html) -> Self {
        Self { icon, ..self }
    }

    /// Adds secondary text after the item's text, such as a keyboard shortcut. The hint does not
    /// bind any key.
    #[must_use]
    pub fn hint(self, hint: impl Into<AttrValue>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// Sets the text that tells the user why the item is disabled.
    #[must_use]
    pub fn reason(self, reason: impl Into<AttrValue>) -> Self {
        Self { reason: Some(reason.into()), ..self }
    }

    /// Shows that the item's action is running. A busy item cannot be chosen.
    #[must_use]
    pub fn busy(self, busy: bool) -> Self {
        Self { busy, ..self }
    }

    /// Asks the user to confirm in a dialog before the action runs. The question is a string or a
    /// [`Confirm`].
    #[must_use]
    pub fn confirm(self, question: impl Into<Confirm>) -> Self {
        Self { confirm: question.into(), ..self }
    }

    /// Sets asynchronous work that starts when the user chooses the item. The item is busy until
    /// the work ends.
    #[must_use]
    pub fn task(self, task: Task) -> Self {
        Self { task: Some(task), ..self }
    }

    /// Sets whether a bar shows the item as a button or in its "More" menu.
    #[must_use]
    pub fn place(self, place: Place) -> Self {
        Self { place, ..self }
    }

    /// Sets attributes and listeners for the item's element.
    #[must_use]
    pub fn attrs(self, attrs: Attrs) -> Self {
        Self { attrs, ..self }
    }
}

/// The items for `actions`, keyed so that the focus stays on its action when the list changes.
pub(crate) fn view_actions(actions: &[Action]) -> Html {
    let item = |(index, data): (usize, &Action)| {
        // Two providers may well use one name, and Yew panics on equal keys.
        let repeats = actions[..index].iter().filter(|it| it.action == data.action).count();
        html! {
            <Item key={format!("{repeats} {}", data.action)} action={&data.action}
                icon={data.icon.clone()} hint={data.hint.clone()} disabled={data.disabled}
                reason={data.reason.clone()} busy={data.busy} destructive={data.destructive}
                confirm={&data.confirm} task={data.task.clone()} place={data.place} attrs={&data.attrs}>
                { &data.label }
            </Item>
        }
    };
    actions.iter().enumerate().map(item).collect()
}
