//! A pending action as an app sees it.

use std::fmt;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::prelude::*;
use yew::virtual_dom::Key;

use super::action::{callback, Pending};
use super::progress::{Progress, Step};

/// A question that waits for an answer, a task that is running, or a task's error.
///
/// [`PendingActions::list`](crate::menu::PendingActions::list) returns these. Each describes its action as it
/// was at that moment, and compares unequal to a later state, so it can be a component's prop.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn view_action(action: Menu::PendingAction) -> Html {
///     html! {
///         <aside key={action.id()}>
///             <p>{ action.error().or(action.question()).unwrap_or_default() }</p>
///             <button onclick={action.confirm().reform(|_| ())}>{ action.label() }</button>
///             <button onclick={action.dismiss().reform(|_| ())}>{ "Leave it" }</button>
///         </aside>
///     }
/// }
/// ```
#[derive(Clone)]
pub struct PendingAction {
    action: Rc<Pending>,
    progress: Progress,
}

impl PendingAction {
    pub(super) fn of(action: Rc<Pending>) -> Self {
        Self { progress: action.progress(), action }
    }

    /// Returns a `key` for the action's markup. No other action has it, and it stays the same through
    /// retries.
    pub fn id(&self) -> Key {
        self.action.id.as_str().into()
    }

    /// Returns the accessible name that the item had when the user chose it, such as "Delete".
    pub fn label(&self) -> AttrValue {
        self.action.choice.label.clone()
    }

    /// Returns the item's `action` prop, which is empty by default.
    pub fn action(&self) -> AttrValue {
        self.action.choice.item.action.clone()
    }

    /// Returns the `subject` of the item's menu, or the key of its row. It is empty if the menu has
    /// neither.
    pub fn subject(&self) -> AttrValue {
        self.action.choice.subject.clone()
    }

    /// Returns the item's `confirm` question, also after the user has answered it.
    pub fn question(&self) -> Option<AttrValue> {
        Some(self.action.choice.item.confirm.question()?.title.clone())
    }

    /// Returns the text that [`Confirm::description`](crate::menu::Confirm::description) has added
    /// to the question.
    pub fn description(&self) -> Option<AttrValue> {
        self.action.choice.item.confirm.question()?.description.clone()
    }

    /// Returns the error of the task. It is `None` again while the task is tried again.
    pub fn error(&self) -> Option<AttrValue> {
        self.progress.error().cloned()
    }

    /// Returns `true` while the task is running.
    pub fn is_running(&self) -> bool {
        self.progress.is_running()
    }

    /// Returns `true` if the item is `destructive`.
    pub fn is_destructive(&self) -> bool {
        self.action.handlers.spec.destructive
    }

    /// Returns a callback that answers the question with yes, or tries the failed task again.
    ///
    /// The callback does nothing while the task is running, while the item is disabled or busy,
    /// while the menu has another subject or the form of a `submit` item is gone, and once the action
    /// has gone.
    pub fn confirm(&self) -> Callback<()> {
        callback(&Rc::downgrade(&self.action), Pending::confirm)
    }

    /// Returns a callback that declines the question, or dismisses the error.
    ///
    /// A running task only leaves the list. It runs to its end, and comes back if it fails.
    pub fn dismiss(&self) -> Callback<()> {
        callback(&Rc::downgrade(&self.action), |action| action.step(Step::Dismiss))
    }
}

impl PartialEq for PendingAction {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.action, &other.action) && self.progress == other.progress
    }
}

impl ImplicitClone for PendingAction {}

impl fmt::Debug for PendingAction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?}: {:?}", self.label().as_str(), self.progress.stage)
    }
}
