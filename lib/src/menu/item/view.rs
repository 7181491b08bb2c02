//! The element of an item, in a popup or in a toolbar.

use std::rc::Rc;

use yew::prelude::*;

use super::handle::{ItemHandle, ShownAs};
use super::spec::{ItemKind, ItemSpec};
use crate::dom::closest;
use crate::menu::styles::with_class;
use crate::menu::trigger;
use crate::placeholder::is_empty;

const MIDDLE_BUTTON: i16 = 1;

/// The item in a popup, without the app's `attrs`.
pub(crate) fn view_menu_item(item: &Rc<ItemHandle>) -> Html {
    view_element(item, ShownAs::MenuItem, false, false)
}

/// With no script to step in, a server's HTML must not submit or navigate for an item that is
/// disabled or has to ask first.
pub(crate) fn view_element(
    item: &Rc<ItemHandle>,
    shown_as: ShownAs,
    is_on_server: bool,
    is_wrapper: bool,
) -> Html {
    let (spec, is_menu_item) = (item.spec(), shown_as == ShownAs::MenuItem);
    let needs_script = spec.opens_dialog() || !item.is_available();
    let is_inert = is_on_server && needs_script;
    let (tag, button_type) = match spec.kind {
        ItemKind::Link { .. } => ("a", None),
        ItemKind::Submit if !is_inert => ("button", Some("submit")),
        _ if is_menu_item => ("div", None),
        _ => ("button", Some("button")),
    };
    let role = match spec.kind {
        // A link without an `href` has no role of its own.
        ItemKind::Link { .. } if !is_menu_item && needs_script => Some("link"),
        _ if !is_menu_item => None,
        ItemKind::Checkbox(_) => Some("menuitemcheckbox"),
        ItemKind::Radio(_) => Some("menuitemradio"),
        _ => Some("menuitem"),
    };
    let [href, target, rel, download] = match &spec.kind {
        ItemKind::Link { href, target, rel, download } if item.is_available() && !is_inert => {
            [Some(href.clone()), target.clone(), rel.clone(), download.clone()]
        }
        _ => Default::default(),
    };
    let (submenu, popup) = match &spec.kind {
        ItemKind::Submenu(submenu) => (Some(submenu), Some("menu")),
        _ => (None, spec.opens_dialog().then_some("dialog")),
    };
    // Of a submenu's two triggers, only the one that has opened it is expanded.
    let opening =
        submenu.filter(|it| it.parent().is_some() == is_menu_item).and_then(|it| it.opening());
    let reason = spec.reason.clone().filter(|_| item.is_disabled());

    let clicked = item.clone();
    let onclick = move |click: MouseEvent| clicked.on_click(click, shown_as);
    // A middle click would open a link without the question.
    let onauxclick = spec.opens_dialog().then(|| {
        let item = item.clone();
        Callback::from(move |click: MouseEvent| {
            if click.button() == MIDDLE_BUTTON && is_on_link(&click) {
                item.on_click(click, shown_as);
            }
        })
    });
    let onkeydown = submenu
        .filter(|_| !is_menu_item && item.is_available())
        .cloned()
        .map(|menu| Callback::from(move |event: KeyboardEvent| trigger::on_keydown(&menu, &event)));
    html! {
        <@{if is_wrapper { "span" } else { tag }}
            ref={item.node(shown_as)}
            class={with_class(if is_menu_item { "yc-menu-item" } else { "yc-menu-button" }, &spec.class)}
            {role}
            type={button_type}
            tabindex={is_menu_item.then_some("-1")}
            {href}
            {target}
            {rel}
            {download}
            aria-checked={spec.checked().filter(|_| is_menu_item).map(as_text)}
            aria-pressed={spec.checked().filter(|_| !is_menu_item).map(as_text)}
            aria-disabled={(!item.is_available()).then_some("true")}
            aria-busy={item.has_work().then_some("true")}
            aria-description={reason.clone()}
            aria-haspopup={popup}
            aria-expanded={submenu.map(|_| as_text(opening.is_some()))}
            aria-controls={opening.as_ref().map(|opening| opening.popup_id.clone())}
            data-active={submenu.is_some_and(|it| !is_menu_item && it.is_active()).then_some("")}
            data-destructive={spec.destructive.then_some("")}
            data-text={spec.text.clone().filter(|_| is_menu_item)}
            {onclick}
            {onauxclick}
            {onkeydown}
        >
            { if is_wrapper { Html::default() } else { view_content(&spec) } }
            { decoration("yc-menu-reason", reason.map(Html::from)) }
        </@>
    }
}

pub(crate) fn view_content(spec: &ItemSpec) -> Html {
    html! { <>
        { decoration("yc-menu-icon", Some(spec.icon.clone()).filter(|icon| !is_empty(icon))) }
        { spec.content.clone() }
        { decoration("yc-menu-hint", spec.hint.clone().map(Html::from)) }
    </> }
}

/// Something that is seen, and is neither part of the accessible name nor matched by typeahead.
fn decoration(class: &'static str, content: Option<Html>) -> Html {
    let span = |content: Html| html! { <span {class} aria-hidden="true">{ content }</span> };
    content.map(span).unwrap_or_default()
}

fn is_on_link(click: &MouseEvent) -> bool {
    closest(&click.target_unchecked_into(), "a[href]").is_some()
}

fn as_text(flag: bool) -> &'static str {
    if flag {
        "true"
    } else {
        "false"
    }
}
