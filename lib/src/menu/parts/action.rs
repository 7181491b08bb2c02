use yew::prelude::*;

use super::items::Item;
use crate::attrs::Attrs;
use crate::menu::{Confirm, Place, Task};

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
    /// An item that shows `label` as text, and sends `action` to every `onaction`.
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

    /// Asks first, in a dialog. The question is text or a [`Confirm`].
    #[must_use]
    pub fn confirm(self, question: impl Into<Confirm>) -> Self {
        Self { confirm: question.into(), ..self }
    }

    /// Asynchronous work that starts when the item is chosen. The item is busy until it ends.
    #[must_use]
    pub fn task(self, task: Task) -> Self {
        Self { task: Some(task), ..self }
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
