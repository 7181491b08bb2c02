use std::fmt;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::{AttrValue, Callback, Html, NodeRef};

/// What the dialog of an item is given.
pub struct Asking {
    /// The item's element.
    pub item: NodeRef,
    pub destructive: bool,
    /// Does what the item does.
    pub proceed: Callback<()>,
    /// Unmounts the dialog.
    pub onclose: Callback<()>,
}

/// Renders the dialog that an item opens.
pub(crate) type Ask = Rc<dyn Fn(Asking) -> Html>;

/// The question that an item asks before it acts, or none. Write it as text, as in
/// `confirm="Delete this invoice?"`, or as an `Option` of text.
///
/// The value carries the dialog's code, so an app that never asks does not download that.
#[derive(Clone, Default)]
pub struct Confirm(pub(crate) Option<Rc<(AttrValue, Ask)>>);

impl PartialEq for Confirm {
    fn eq(&self, other: &Self) -> bool {
        self.question() == other.question()
    }
}

impl Eq for Confirm {}

impl ImplicitClone for Confirm {}

impl fmt::Debug for Confirm {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.question().fmt(f)
    }
}

impl Confirm {
    pub(crate) fn dialog(&self) -> Option<Ask> {
        self.0.as_deref().map(|(_, ask)| ask.clone())
    }

    fn question(&self) -> Option<&AttrValue> {
        self.0.as_deref().map(|(question, _)| question)
    }
}
