//! The markup of an action.

use yew::prelude::*;

use super::{Face, Kind, Offer};
use crate::dom::retag;
use crate::menu::look::with_class;
use crate::placeholder::is_empty;

/// How a surface shows its actions.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    MenuItem,
    Button,
    /// A button in a server's HTML. With no script to step in, it must not submit or navigate if it
    /// is disabled or has to ask first.
    ServerButton,
}

impl Offer {
    /// The element, without listeners and without the app's `attrs`.
    pub(crate) fn element(&self, shape: Shape, node: &NodeRef) -> Html {
        let is_item = shape == Shape::MenuItem;
        let needs_script = self.opens_dialog || !self.is_available();
        let is_held_back = shape == Shape::ServerButton && needs_script;
        let (tag, button_type) = match self.kind {
            Kind::Link { .. } => ("a", None),
            Kind::Submit if !is_held_back => ("button", Some("submit")),
            _ if is_item => ("div", None),
            _ => ("button", Some("button")),
        };
        let role = match self.kind {
            Kind::Link { .. } if !is_item && needs_script => Some("link"),
            _ if !is_item => None,
            Kind::Checkbox { .. } => Some("menuitemcheckbox"),
            Kind::Radio { .. } => Some("menuitemradio"),
            _ => Some("menuitem"),
        };
        let [href, target, rel, download] = match &self.kind {
            Kind::Link { href, target, rel, download } if self.is_available() && !is_held_back => {
                [Some(href.clone()), target.clone(), rel.clone(), download.clone()]
            }
            _ => Default::default(),
        };
        let (popup, expanded, controls) = match &self.kind {
            Kind::Submenu { popup_id, .. } => {
                (Some("menu"), Some(popup_id.is_some()), popup_id.clone())
            }
            _ => (self.opens_dialog.then_some("dialog"), None, None),
        };
        let Face { icon, hint, disabled, reason, busy, class, .. } = &self.face;
        let (checked, reason) = (self.kind.checked(), reason.clone().filter(|_| *disabled));
        let element = html! {
            <div
                ref={node}
                class={with_class(if is_item { "yc-menu-item" } else { "yc-menu-button" }, class)}
                {role}
                type={button_type}
                tabindex={is_item.then_some("-1")}
                {href}
                {target}
                {rel}
                {download}
                aria-checked={checked.filter(|_| is_item).map(as_text)}
                aria-pressed={checked.filter(|_| !is_item).map(as_text)}
                aria-disabled={(!self.is_available()).then_some("true")}
                aria-busy={busy.then_some("true")}
                aria-description={reason.clone()}
                aria-haspopup={popup}
                aria-expanded={expanded.map(as_text)}
                aria-controls={controls}
                data-destructive={self.destructive.then_some("")}
                data-text={self.text.clone().filter(|_| is_item)}
            >
                { aside("yc-menu-icon", Some(icon.clone()).filter(|icon| !is_empty(icon))) }
                { self.content.clone() }
                { aside("yc-menu-hint", hint.clone().map(Html::from)) }
                { aside("yc-menu-reason", reason.map(Html::from)) }
            </div>
        };
        retag(element, AttrValue::Static(tag)).into()
    }
}

/// Something that is seen, and is neither part of the name nor typed.
fn aside(class: &'static str, content: Option<Html>) -> Html {
    let span = |content: Html| html! { <span {class} aria-hidden="true">{ content }</span> };
    content.map(span).unwrap_or_default()
}

fn as_text(flag: bool) -> &'static str {
    if flag {
        "true"
    } else {
        "false"
    }
}
