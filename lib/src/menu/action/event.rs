use yew::{AttrValue, Callback};

/// What `onaction` receives when the user chooses an item that has an `action`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    action: AttrValue,
    subject: AttrValue,
    checked: Option<bool>,
}

impl Event {
    /// The item's `action`.
    pub fn action(&self) -> &str {
        &self.action
    }

    /// The menu's `subject`, which tells a distant handler whose menu it was. Empty without one.
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// The state that the user asks for, if the item is a checkbox or radio item.
    pub fn checked(&self) -> Option<bool> {
        self.checked
    }
}

/// Who hears of the actions of one menu or bar.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Reporting {
    pub onaction: Callback<Event>,
    pub subject: AttrValue,
}

impl Reporting {
    pub fn tell(self, action: AttrValue, checked: Option<bool>) {
        self.onaction.emit(Event { action, subject: self.subject, checked });
    }
}
