//! Hands the focus on when the trigger, toolbar button or row that had it goes.
//!
//! By the time a menu hears of its removal, its row is out of the document. So a button's neighbours
//! are noted when it gets the focus, at every level, as any of its ancestors may be "the row".

use std::cell::RefCell;
use std::iter::successors;
use std::rc::Rc;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use super::refocus::{refocus_when_enabled, stop_watching};
use crate::dom::{
    all, closest, focus, focus_without_ring, focused_element, is_rendered, matches, when_idle,
    WindowListener,
};

/// On an element that a toolbar has hidden, as opposed to the app.
pub(super) const OVERFLOW: &str = "data-overflow";
/// On the element that the library puts around an app's own button.
pub(super) const WRAPPER: &str = "data-yc-button";
/// On the element in a wrapper that takes the focus.
pub(super) const CONTROL: &str = "data-yc-control";
const TOOLBAR: &str = "[role=toolbar]";
/// The buttons that can take over the focus.
const TAB_STOP: &str = "[aria-haspopup=menu]:not([tabindex='-1']),[role=toolbar] [tabindex='0']";
const COLLECTION: &str = "table,ul,ol,[role=table],[role=grid],[role=treegrid],[role=list]";

thread_local! {
    static LAST_FOCUSED: RefCell<Option<FocusOrigin>> = const { RefCell::new(None) };
    static LAST_TARGET: RefCell<Option<Element>> = const { RefCell::new(None) };
    static LISTENER: WindowListener = WindowListener::new(&["focusin"], Rc::new(on_focusin));
}

/// Starts the one listener that all menus share, which costs less than one on each trigger.
pub(super) fn track_focus() {
    LISTENER.with(|_| ());
}

fn on_focusin(event: &Event) {
    let Ok(target) = event.composed_path().get(0).dyn_into::<Element>() else { return };
    stop_watching();
    if matches(&target, "[aria-haspopup=menu],[role=toolbar] *") {
        remember(&target);
    }
    LAST_TARGET.set(matches(&target, "[data-yc-button],[data-yc-control]").then_some(target));
}

/// Whether an app's button had the focus last, and nothing has it now.
pub(super) fn has_lost_focus(button: &Element) -> bool {
    LAST_TARGET.with_borrow(|last| last.as_ref() == Some(button))
        && (!button.is_connected() || matches(button, ":disabled"))
        && is_focus_lost()
}

/// The element that takes the focus for `button`, which may be an app's own or its wrapper.
pub(super) fn control_of(button: &Element) -> Element {
    let Some(wrapper) = closest(button, "[data-yc-button]") else { return button.clone() };
    wrapper.query_selector("[data-yc-control]").ok().flatten().unwrap_or(wrapper)
}

/// Sets or removes an attribute after the render. A wrapper passes it on to the app's button.
pub(super) fn set_control_attribute(button: &Element, name: &str, value: Option<&str>) {
    let name = if button.has_attribute(WRAPPER) { &format!("data-yc-{name}") } else { name };
    let _ = match value {
        Some(value) => button.set_attribute(name, value),
        None => button.remove_attribute(name),
    };
}

/// Notes `button` as the one that was used last. An item of a popup counts as its trigger.
pub(super) fn remember(button: &Element) {
    if !matches(button, "[role^=menu],[role=menu] *") {
        LAST_FOCUSED.set(Some(FocusOrigin::of(button.clone())));
        refocus_when_enabled(&control_of(button));
    }
}

/// Whether the focus has fallen back to the page, as opposed to an app focusing the `<body>`.
pub(super) fn is_focus_lost() -> bool {
    let body = web_sys::window().and_then(|window| window.document()?.body());
    focused_element().is_none() && !body.is_some_and(|body| matches(&body, ":focus"))
}

/// Focuses `button`, or its toolbar's tab stop if the toolbar has hidden it.
pub(super) fn focus_button(button: &Element) {
    if try_focus(button) {
        // The window hears nothing of a focus that moves within a shadow root.
        remember(button);
    } else {
        focus_toolbar_of(button);
    }
}

/// Call this while `leaving` is being unmounted. A focus that goes with it moves to a neighbour.
pub(crate) fn hand_on_focus(leaving: Option<Element>) {
    let Some(leaving) = leaving else { return };
    let is_leaving = |last: &mut FocusOrigin| leaving.contains(Some(&last.element));
    if let Some(last) = LAST_FOCUSED.with_borrow_mut(|last| last.take_if(is_leaving)) {
        stop_watching();
        last.restore();
    }
}

/// An element that had the focus, and where it stood.
#[derive(Clone)]
pub(super) struct FocusOrigin {
    pub element: Element,
    ancestors: Vec<Ancestor>,
}

/// An ancestor of that element, and the siblings of its child that leads there.
#[derive(Clone)]
struct Ancestor {
    element: Element,
    next_child: Option<Element>,
    previous_child: Option<Element>,
}

impl FocusOrigin {
    pub fn of(element: Element) -> Self {
        let ancestor = |child: Element| {
            Some(Ancestor {
                element: child.parent_element()?,
                next_child: child.next_element_sibling(),
                previous_child: child.previous_element_sibling(),
            })
        };
        let path = successors(Some(element.clone()), |it| it.parent_element());
        Self { element, ancestors: path.filter_map(ancestor).collect() }
    }

    /// Once Yew is done, gives a lost focus back to the element, or else to a neighbour.
    pub fn restore(self) {
        when_idle(Box::new(move || match focused_element() {
            Some(focused) => self.restore_after_dialog(&focused),
            None if is_focus_lost() => {
                self.focus_nearest();
                let control = control_of(&self.element);
                if control.is_connected() && matches(&control, ":disabled") {
                    refocus_when_enabled(&control);
                }
            }
            None => {}
        }));
    }

    /// An app's dialog that confirmed the removal will return the focus to a trigger that is gone.
    fn restore_after_dialog(self, focused: &Element) {
        let Some(dialog) = closest(focused, "dialog") else { return };
        if self.ancestors.iter().all(|ancestor| ancestor.element != dialog) {
            let closed = dialog.clone();
            let on_close = move |_: &Event| {
                if focused_element().is_none_or(|focused| closed.contains(Some(&focused))) {
                    self.focus_nearest();
                }
            };
            EventListener::once(&dialog, "close", on_close).forget();
        }
    }

    /// Focuses the element, else its toolbar, else the next row's menu, else the previous row's,
    /// else what held the rows.
    fn focus_nearest(&self) {
        if try_focus(&self.element) {
            return;
        }
        let remaining = self.ancestors.iter().skip_while(|it| !it.element.is_connected());
        let Some(innermost) = remaining.clone().next().map(|it| &it.element) else { return };
        // An app's button may have replaced its element.
        if *innermost != control_of(innermost) && try_focus(innermost)
            || focus_toolbar_of(innermost)
        {
            return;
        }
        let holder = closest(innermost, COLLECTION).unwrap_or_else(|| innermost.clone());
        let mut inside = remaining.take_while(|it| holder.contains(Some(&it.element)));
        if !inside.any(Ancestor::focus_nearest_child) {
            // The app may have hidden the holder too.
            successors(Some(holder), |it| it.parent_element()).any(|it| focus_container(&it));
        }
    }
}

impl Ancestor {
    fn focus_nearest_child(&self) -> bool {
        let remaining = |it: &Option<Element>| it.clone().filter(|it| it.is_connected());
        let (next, previous) = (remaining(&self.next_child), remaining(&self.previous_child));
        // Where several rows went at once, the neighbour that remains shows where the gap is.
        let after = next.clone().or_else(|| previous.as_ref()?.next_element_sibling());
        let before = previous.or_else(|| next?.previous_element_sibling());
        successors(after, Element::next_element_sibling)
            .chain(successors(before, Element::previous_element_sibling))
            .any(|row| matches(&row, TAB_STOP) && try_focus(&row) || focus_tab_stop_in(&row))
    }
}

fn focus_toolbar_of(element: &Element) -> bool {
    closest(element, TOOLBAR).is_some_and(|toolbar| focus_tab_stop_in(&toolbar))
}

fn focus_tab_stop_in(parent: &Element) -> bool {
    all(parent, TAB_STOP).iter().any(try_focus)
}

fn focus_container(container: &Element) -> bool {
    let is_body = matches(container, "body");
    let needs_tabindex = !is_body && !container.has_attribute("tabindex");
    if needs_tabindex {
        let _ = container.set_attribute("tabindex", "-1");
    }
    if is_rendered(container) {
        focus_without_ring(container);
    }
    let has_focus = is_body || focused_element().as_ref() == Some(container);
    if needs_tabindex && !has_focus {
        let _ = container.remove_attribute("tabindex");
    }
    has_focus
}

/// Returns `false` if `element` is hidden, disabled or out of the page.
fn try_focus(element: &Element) -> bool {
    let control = control_of(element);
    // An element that has just been hidden keeps the focus until the next frame.
    if matches(&control, "[data-overflow],[data-overflow] *") || !is_rendered(&control) {
        return false;
    }
    focus(&control);
    focused_element() == Some(control)
}
