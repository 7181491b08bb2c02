use yew::AttrValue;

/// What `onaction` receives when the user chooses an item that has an `action`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    pub(super) action: AttrValue,
    pub(super) subject: AttrValue,
    pub(super) checked: Option<bool>,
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
