//! The question that an item asks before it acts.

use std::fmt;
use std::rc::Rc;

use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;

use super::pending::{Begin, Pending};

/// A question that the user must confirm in a dialog before an item runs its action.
///
/// This is the type of an item's `confirm` prop. For a question alone, give the prop a string or an
/// `Option` of one, as in `confirm="Delete this invoice?"`. Use this type to add a description. The
/// default value asks nothing.
///
/// The dialog has two buttons: "Cancel", which gets the focus, and one with the item's own text.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let confirm = Menu::Confirm::new("Delete this invoice?").description("This cannot be undone.");
/// let menu = html! {
///     <Menu::Root subject="invoice-7">
///         <Menu::Item {confirm} destructive=true>{ "Delete" }</Menu::Item>
///     </Menu::Root>
/// };
/// ```
// The value carries the dialog's code, so an app that never asks does not download that.
#[derive(Clone, Default)]
pub struct Confirm(Option<(Rc<Question>, Begin)>);

#[derive(Clone, PartialEq)]
pub(crate) struct Question {
    pub title: AttrValue,
    pub description: Option<AttrValue>,
}

impl Confirm {
    /// Creates a confirmation whose dialog has `question` as its title.
    pub fn new(question: impl Into<AttrValue>) -> Self {
        let question = Question { title: question.into(), description: None };
        Self(Some((Rc::new(question), Pending::begin)))
    }

    /// Adds a text below the question, such as what the action will do.
    #[must_use]
    pub fn description(mut self, description: impl Into<AttrValue>) -> Self {
        if let Some((question, _)) = &mut self.0 {
            Rc::make_mut(question).description = Some(description.into());
        }
        self
    }

    fn from_text(question: Option<AttrValue>) -> Self {
        question.map(Self::new).unwrap_or_default()
    }

    pub(super) fn question(&self) -> Option<&Question> {
        Some(&self.0.as_ref()?.0)
    }

    pub(super) fn begin(&self) -> Option<Begin> {
        Some(self.0.as_ref()?.1)
    }
}

impl PartialEq for Confirm {
    fn eq(&self, other: &Self) -> bool {
        self.question() == other.question()
    }
}

impl Eq for Confirm {}

impl ImplicitClone for Confirm {}

impl fmt::Debug for Confirm {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.question().map(|question| &question.title).fmt(f)
    }
}

impl<T: Into<AttrValue>> From<T> for Confirm {
    fn from(question: T) -> Self {
        Self::new(question)
    }
}

macro_rules! confirm_from {
    ($($text:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl IntoPropValue<Confirm> for $text {
            fn into_prop_value(self) -> Confirm {
                Confirm::from_text(self.into_prop_value())
            }
        }
    )+};
}

confirm_from!(&'static str, String, AttrValue, &AttrValue);
confirm_from!(Option<&'static str>, Option<String>, Option<AttrValue>);
