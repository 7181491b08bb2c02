//! What the user chose.

use yew::prelude::*;

use crate::menu::accessible_name::{accessible_name, name_of_record};
use crate::menu::confirm::Confirm;
use crate::menu::item::{ItemHandle, ItemKind};

pub(super) struct Choice {
    pub subject: AttrValue,
    pub column: AttrValue,
    pub item: ItemId,
    /// The item's accessible name at that time. The name may change to "Deleting…" later.
    pub label: AttrValue,
    /// The label that the app gave the menu, and the text that its row or card starts with.
    names: [Option<AttrValue>; 2],
}

impl Choice {
    pub fn of(item: &ItemHandle) -> Self {
        let options = item.menu.options();
        let record_name = item.menu.root_element().as_ref().and_then(name_of_record);
        let key =
            Some(options.subject.clone()).filter(|_| options.is_for_row && options.label.is_none());
        Self {
            subject: options.subject.clone(),
            column: options.column.clone(),
            item: ItemId::of(item),
            label: item.control().as_ref().map(accessible_name).unwrap_or_default().into(),
            names: [options.label.clone(), record_name.map(AttrValue::from).or(key)],
        }
    }

    /// Says what an error is about. Once the menu shows another subject, its label is not enough.
    pub fn origin(&self, is_current: bool) -> String {
        let label = self.item.confirm.question().map(|_| &self.label);
        let subject = (!is_current).then_some(&self.subject);
        join_names(label.into_iter().chain(self.names.iter().flatten()).chain(subject))
    }
}

/// What tells an item from the others of its menu. Its component cannot, as Yew hands that to
/// another item in a list without keys, and makes a new one for a row that comes back.
#[derive(PartialEq)]
pub(super) struct ItemId {
    pub path: Vec<AttrValue>,
    pub action: AttrValue,
    pub confirm: Confirm,
    text: String,
    /// A confirmed link is followed as it is then. Without a subject, that may be to another record.
    href: Option<AttrValue>,
}

impl ItemId {
    pub fn of(item: &ItemHandle) -> Self {
        let spec = item.spec();
        let (action, confirm) = (spec.action.clone(), spec.confirm.clone());
        let href = match &spec.kind {
            ItemKind::Link { href, .. } if item.menu.options().subject.is_empty() => {
                Some(href.clone())
            }
            _ => None,
        };
        Self { path: item.menu.path(), action, confirm, text: plain_text(&spec.content), href }
    }
}

fn plain_text(html: &Html) -> String {
    match html {
        Html::VText(text) => text.text.to_string(),
        Html::VList(list) => list.iter().map(plain_text).collect(),
        Html::VTag(tag) => tag.children().map(plain_text).unwrap_or_default(),
        _ => String::new(),
    }
}

/// Leaves out a name that an earlier one has in it.
fn join_names<'a>(names: impl Iterator<Item = &'a AttrValue>) -> String {
    names.fold(String::new(), |text, name| match text.as_str() {
        _ if text.contains(name.as_str()) => text,
        "" => name.to_string(),
        _ => format!("{text} · {name}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_is_said_twice() {
        let names = ["", "Delete", "Actions for Ada", "Ada", "7"].map(AttrValue::from);
        assert_eq!(join_names(names.iter()), "Delete · Actions for Ada · 7");
    }
}
