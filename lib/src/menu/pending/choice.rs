//! What the user chose.

use yew::prelude::*;

use crate::menu::accessible_name::accessible_name;
use crate::menu::confirm::Confirm;
use crate::menu::item::{ItemHandle, ItemKind};

pub(super) struct Choice {
    pub subject: AttrValue,
    pub column: AttrValue,
    pub item: ItemId,
    /// The item's accessible name at that time. The name may change to "Deleting…" later.
    pub label: AttrValue,
}

impl Choice {
    pub fn of(item: &ItemHandle) -> Self {
        let options = item.menu.options();
        Self {
            subject: options.subject.clone(),
            column: options.column.clone(),
            item: ItemId::of(item),
            label: item.control().as_ref().map(accessible_name).unwrap_or_default().into(),
        }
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
