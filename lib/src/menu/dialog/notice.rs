//! An error in the corner of the viewport, which takes neither the focus nor a key.

use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::Rc;

use web_sys::{Element, HtmlElement};
use yew::prelude::*;
use yew::virtual_dom::ListenerKind;

use super::host::DialogHost;
use crate::dom::{
    all, closest, focus, focused_element, is_rendered, matches, set_style, EveryFrame,
};
use crate::menu::contain::{contain, contain_events, USE_EVENTS};
use crate::menu::focus::is_focus_lost;
use crate::menu::styles;

/// Between two notices, and between them and the viewport's edge, in pixels.
const GAP: i32 = 12;
/// A popover is in the middle of the viewport by default. A row may be hidden, or let clicks
/// through, until the mouse is on it.
const STYLE: [(&str, &str); 5] = [
    ("top", "auto"),
    ("inset-inline", "auto 12px"),
    ("margin", "0"),
    ("visibility", "visible"),
    ("pointer-events", "auto"),
];

thread_local!(static OLDEST_FIRST: RefCell<Vec<HtmlElement>> = const { RefCell::new(Vec::new()) });

#[derive(PartialEq, Properties)]
pub(crate) struct NoticeProps {
    pub labelled_by: AttrValue,
    pub described_by: Option<AttrValue>,
    pub onclose: Callback<()>,
    pub children: Html,
}

/// A `popover`, because a `<dialog>` takes the focus when it opens. It is seen even if its menu is not.
#[component]
pub(crate) fn Notice(props: &NoticeProps) -> Html {
    styles::add(styles::BUTTON);
    styles::add(styles::DIALOG);
    let (element, host) = (use_node_ref(), use_memo((), |()| DialogHost::new()));
    let shown_in = host.clone();
    use_effect_with(element.clone(), |element| {
        let frames = element.cast().map(|notice| show(notice, shown_in.clone()));
        let element = element.cast::<HtmlElement>();
        move || {
            drop(frames);
            OLDEST_FIRST.with_borrow_mut(|all| all.retain(|it| Some(it) != element.as_ref()));
            shown_in.remove();
        }
    });
    let (boundary, onclose) = (element.clone(), props.onclose.clone());
    let onkeydown = move |event: KeyboardEvent| {
        contain(&event, &boundary);
        if event.key() == "Escape" {
            // The key must not close a dialog of the app's as well.
            event.prevent_default();
            onclose.emit(());
        }
    };
    let notice = html! {
        <div ref={&element} class="yc-menu-dialog yc-menu-notice" popover="manual" role="dialog"
            aria-labelledby={&props.labelled_by} aria-describedby={props.described_by.clone()} {onkeydown}>
            { props.children.clone() }
        </div>
    };
    let presses = [ListenerKind::onclick, ListenerKind::oncontextmenu, ListenerKind::onpointerdown];
    host.portal(contain_events(notice, &element, &[USE_EVENTS, &presses].concat()))
}

/// Shows `notice` above the older ones, for as long as the result is kept.
fn show(notice: HtmlElement, host: Rc<DialogHost>) -> EveryFrame {
    for (property, value) in STYLE {
        set_style(&notice, property, value);
    }
    OLDEST_FIRST.with_borrow_mut(|all| all.push(notice.clone()));
    let last_focused = Cell::new(None::<Element>);
    let keep_showing = move || {
        let Some(anchor) = host.anchor.cast() else { return };
        let is_open = || matches(&notice, ":popover-open");
        host.place_near(&anchor, is_open() && !is_rendered(&notice));
        let focused =
            last_focused.replace(focused_element().filter(|it| notice.contains(Some(it))));
        // Moving a popover, as Yew does to sort a keyed row, hides it and drops the focus.
        if !is_open() && !is_outside_modal(&notice) && notice.show_popover().is_ok() {
            focused.filter(|_| is_focus_lost()).iter().for_each(focus);
        }
        let below: i32 = OLDEST_FIRST.with_borrow(|all| {
            all.iter().take_while(|it| **it != notice).map(|it| it.offset_height() + GAP).sum()
        });
        set_style(&notice, "bottom", &format!("{}px", below + GAP));
    };
    keep_showing();
    EveryFrame::new(Box::new(keep_showing))
}

/// A notice that opened now would cover the modal dialog, and let clicks through to it.
fn is_outside_modal(notice: &Element) -> bool {
    let outermost = successors(Some(notice.clone()), |it| it.parent_element()).last();
    closest(notice, ":modal").is_none()
        && outermost.is_some_and(|it| !all(&it, "dialog:modal").is_empty())
}
