//! What all kinds of item have in common.

use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;

use crate::console::report;
use crate::menu::popup::{Level, Popup};
use crate::placeholder::placeholder;

pub(super) const ITEM_CLASS: &str = "yc-menu-item";

/// The popup that the part called `name` is in. Reports a part that is in none.
pub(super) fn level_of(part: AnyScope, name: &str) -> Option<Rc<Level>> {
    let level = Popup::level_around(&part);
    if level.is_none() {
        report(&[
            "<Menu::",
            name,
            "> is not inside a menu, so it is not shown. Put it in a <Menu::Root>, \
             or return it from the `render` of a <TableActionsProvider>.",
        ]);
    }
    level
}

/// What sets one kind of item apart.
pub(super) enum Kind {
    Plain { destructive: bool },
    Link { href: AttrValue, target: Option<AttrValue> },
    Checkbox { checked: bool },
    Radio { checked: bool },
}

/// An item that the user can choose.
pub(super) struct Choice<'a> {
    pub kind: Kind,
    pub action: &'a AttrValue,
    pub disabled: bool,
    pub keep_open: bool,
    pub text: &'a Option<AttrValue>,
    pub class: &'a Classes,
    pub children: &'a Html,
    pub onchoose: Callback<MouseEvent>,
}

impl Choice<'_> {
    pub fn view(self, level: &Option<Rc<Level>>) -> Html {
        let Some(level) = level.clone() else { return placeholder() };
        let Self { kind, disabled, keep_open, onchoose, .. } = self;
        let (role, checked, requested) = match kind {
            Kind::Checkbox { checked } => ("menuitemcheckbox", Some(checked), Some(!checked)),
            Kind::Radio { checked } => ("menuitemradio", Some(checked), Some(true)),
            Kind::Plain { .. } | Kind::Link { .. } => ("menuitem", None, None),
        };
        let action = self.action.clone();
        let onclick = move |event: MouseEvent| {
            if level.root().is_closed.get() {
                return;
            }
            level.highlight(level.item_at(&event).as_ref());
            if disabled {
                return;
            }
            if !(keep_open || checked.is_some() && level.is_toggling.get()) {
                level.root().close();
            }
            onchoose.emit(event);
            level.report(&action, requested);
        };
        let destructive = matches!(kind, Kind::Plain { destructive: true });
        let (tag, href, target) = match kind {
            Kind::Link { href, target } if !disabled => ("a", Some(href), target),
            Kind::Link { .. } => ("a", None, None),
            _ => ("div", None, None),
        };
        html! {
            <@{tag}
                class={classes!(ITEM_CLASS, self.class.clone())}
                {role}
                tabindex="-1"
                {href}
                {target}
                aria-checked={checked.map(|checked| if checked { "true" } else { "false" })}
                aria-disabled={disabled.then_some("true")}
                data-destructive={destructive.then_some("")}
                data-text={self.text.clone()}
                {onclick}
            >
                { self.children.clone() }
            </@>
        }
    }
}
