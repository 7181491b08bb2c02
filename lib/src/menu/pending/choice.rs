//! What the user chose.

use std::iter::successors;

use web_sys::Element;
use yew::prelude::*;

use crate::dom::closest;
use crate::menu::accessible_name::{accessible_name, accessible_text, name_of_record};
use crate::menu::confirm::Confirm;
use crate::menu::item::{ItemHandle, ItemKind};

pub(super) struct Choice {
    pub subject: AttrValue,
    pub column: AttrValue,
    pub item: ItemId,
    /// The names of the groups and submenus around the item at that time.
    headings: Vec<String>,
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
            headings: headings_of(item),
            label: label_of(item).into(),
            names: [options.label.clone(), record_name.map(AttrValue::from).or(key)],
        }
    }

    /// Whether the user would still take `item` for the one that they chose. Only the page can tell,
    /// as components may render the names.
    pub fn looks_like(&self, item: &ItemHandle) -> bool {
        let has_same_label = !self.label.is_empty() && self.label == label_of(item);
        (has_same_label || self.item.text.is_none()) && self.headings == headings_of(item)
    }

    /// Whether `later` is sure to be the same item for the same record.
    pub fn is_repeated_by(&self, later: &Self) -> bool {
        !self.subject.is_empty()
            && self.column == later.column
            && (&self.subject, &self.item, &self.headings)
                == (&later.subject, &later.item, &later.headings)
            && (!self.label.is_empty() && self.label == later.label || self.item.text.is_none())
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
    /// `None` for a submit item that has an `action`, which saves its form whatever it says.
    text: Option<String>,
    checked: Option<bool>,
    href: Option<AttrValue>,
}

impl ItemId {
    /// Whether `item` stands for this one, perhaps under another text such as "Paying…".
    pub fn is_shown_by(&self, item: &ItemHandle) -> bool {
        let other = Self::of(item);
        *self == other
            || !self.action.is_empty() && (&self.action, &self.path) == (&other.action, &other.path)
    }

    pub fn of(item: &ItemHandle) -> Self {
        let spec = item.spec();
        let text = || plain_text(&spec.content) + spec.attrs.text("aria-label").unwrap_or_default();
        Self {
            path: item.menu.path(),
            action: spec.action.clone(),
            confirm: spec.confirm.clone(),
            text: (spec.action.is_empty() || !matches!(spec.kind, ItemKind::Submit)).then(text),
            checked: spec.checked(),
            href: match &spec.kind {
                ItemKind::Link { href, .. } => Some(href.clone()),
                _ => None,
            },
        }
    }
}

fn label_of(item: &ItemHandle) -> String {
    item.control().as_ref().map(accessible_name).unwrap_or_default()
}

fn headings_of(item: &ItemHandle) -> Vec<String> {
    let submenus =
        successors(Some(&*item.menu), |menu| menu.outer()).filter(|menu| menu.outer().is_some());
    let triggers = submenus.filter_map(|menu| menu.trigger.cast()).map(|it| accessible_text(&it));
    let group_around = |it: &Element| closest(&it.parent_element()?, "[role=group].yc-menu-group");
    let groups = successors(item.element.cast().as_ref().and_then(group_around), group_around);
    triggers.chain(groups.filter_map(|group| group.get_attribute("aria-label"))).collect()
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
        _ if name.is_empty() || format!(" {text} ").contains(&format!(" {name} ")) => text,
        "" => name.to_string(),
        _ => format!("{text} · {name}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_is_said_twice() {
        let names = ["", "Delete", "Actions for Ada 17", "Ada", "7"].map(AttrValue::from);
        assert_eq!(join_names(names.iter()), "Delete · Actions for Ada 17 · 7");
    }
}
