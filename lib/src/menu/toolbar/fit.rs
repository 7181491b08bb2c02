//! Hides the parts of a toolbar that are left over.
//!
//! This is done in the page, before it is painted, as a render could come a frame later.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::{Callback, NodeRef};

use super::layout::{self, PartKind};
use crate::dom::{closest, document_order, focus, focused_element, matches, set_style};
use crate::menu::context::{ToolbarPart, ToolbarParts};
use crate::menu::focus::{control_of, focus_button, OVERFLOW, WRAPPER};
use crate::menu::handle::MenuHandle;

/// Yew writes the app's own `hidden` with a value, and the toolbar writes none.
const HIDDEN_BY_APP: &str = "[role=toolbar],[hidden]:not([hidden=''][data-overflow])";

/// A part that has no room keeps its width and loses its height. So the toolbar still asks its parent
/// for the width of all its parts, and grows when it can.
const COLLAPSED: &[(&str, &str)] = &[
    ("visibility", "hidden"),
    ("order", "1"),
    ("height", "0"),
    ("min-height", "0"),
    ("padding-block", "0"),
    ("border-block-width", "0"),
    ("margin-block", "0"),
    ("overflow", "hidden"),
    ("white-space", "normal"),
    ("overflow-wrap", "anywhere"),
    ("transition", "none"),
];

pub(super) struct ToolbarState {
    pub element: NodeRef,
    /// The "More" menu.
    pub menu: Rc<MenuHandle>,
    pub parts: Rc<ToolbarParts>,
    pub needs_fit: Cell<bool>,
    /// The button that had the focus last, and its index among those that were shown.
    pub tab_stop: RefCell<Option<(Element, usize)>>,
    /// Renders the items of the menu, while that is open.
    pub rerender_overflow: RefCell<Option<Callback<()>>>,
}

/// An item or a separator, as it is in the page.
pub(super) struct PlacedPart {
    pub part: ToolbarPart,
    pub element: Element,
    pub kind: PartKind,
}

impl PlacedPart {
    pub fn is_shown(&self) -> bool {
        !self.element.has_attribute(OVERFLOW)
    }
}

impl ToolbarState {
    /// The items and separators that the app has not hidden, in their order.
    pub fn placed_parts(&self) -> Vec<PlacedPart> {
        let place = |part: &ToolbarPart| {
            let (element, kind) = match part {
                ToolbarPart::Item(item) => {
                    (item.element.cast()?, PartKind::Item(item.spec().place))
                }
                ToolbarPart::Separator(separator) => (separator.cast()?, PartKind::Separator),
                ToolbarPart::Group(_) => return None,
            };
            let is_seen = closest(&element, HIDDEN_BY_APP) == self.element.cast();
            is_seen.then(|| PlacedPart { part: part.clone(), element, kind })
        };
        let mut parts: Vec<_> =
            self.parts.list.borrow().iter().filter_map(|it| place(it.1)).collect();
        parts.sort_by(|one, other| document_order(&one.element, &other.element));
        parts
    }

    pub fn groups(&self) -> Vec<Element> {
        let group = |part: &ToolbarPart| match part {
            ToolbarPart::Group(group) => group.cast(),
            _ => None,
        };
        self.parts.list.borrow().iter().filter_map(|(_, part)| group(part)).collect()
    }

    /// The buttons that keys move between.
    pub fn shown_buttons(&self) -> Vec<Element> {
        self.shown_among(&self.placed_parts())
    }

    fn shown_among(&self, parts: &[PlacedPart]) -> Vec<Element> {
        let items = parts.iter().filter(|part| part.kind != PartKind::Separator);
        let buttons = items.map(|item| item.element.clone()).chain(self.menu.trigger.cast());
        buttons
            .filter(|it| !it.has_attribute(OVERFLOW) && !matches(&control_of(it), ":disabled"))
            .collect()
    }
}

impl PartialEq for ToolbarState {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// One fitting of a toolbar, from [`Fit::by_count`] to [`Fit::finish`].
pub(super) struct Fit {
    pub state: Rc<ToolbarState>,
    pub toolbar: Element,
    pub more: Element,
    pub parts: Vec<PlacedPart>,
    /// How many of the `Place::Auto` items are buttons.
    pub buttons: usize,
    pub shown: Vec<bool>,
    /// Which parts were shown before this fitting.
    was_shown: Vec<bool>,
    focused: Option<Element>,
}

impl Fit {
    /// Shows all that `max` and `place` allow. `None` if the toolbar has gone.
    pub fn by_count(state: Rc<ToolbarState>) -> Option<Self> {
        state.needs_fit.set(false);
        let (toolbar, more) = (state.element.cast()?, state.menu.trigger.cast()?);
        let (parts, focused) = (state.placed_parts(), focused_element());
        let kinds = kinds_of(&parts);
        let buttons = layout::most_buttons(&kinds, state.parts.max.get());
        let (shown, was_shown) =
            (layout::in_bar(&kinds, buttons), parts.iter().map(PlacedPart::is_shown).collect());
        for (part, &is_shown) in parts.iter().zip(&shown) {
            if is_shown {
                show(&part.element);
            } else {
                hide(&part.element);
            }
        }
        if state.menu.is_opened_by_app() || layout::in_menu(&kinds, &shown).contains(&true) {
            show(&more);
        } else {
            hide(&more);
        }
        for group in state.groups() {
            set_style(&group, "display", "contents");
        }
        Some(Self { state, toolbar, more, parts, buttons, shown, was_shown, focused })
    }

    /// Keeps only the first `buttons` of the `Place::Auto` items as buttons.
    pub fn reduce_to(&mut self, buttons: usize) {
        let shown = layout::in_bar(&kinds_of(&self.parts), buttons);
        for (index, part) in self.parts.iter().enumerate() {
            match (self.shown[index], shown[index]) {
                (true, false) => collapse(&part.element),
                (false, true) => show(&part.element),
                _ => {}
            }
        }
        show(&self.more);
        (self.buttons, self.shown) = (buttons, shown);
    }

    pub fn has_changed(&self) -> bool {
        self.shown != self.was_shown
    }

    /// Brings the groups, the tab stop, the focus and the menus in line with what is shown.
    pub fn finish(self) {
        let state = &self.state;
        for group in state.groups() {
            let mut shown = self.parts.iter().zip(&self.shown).filter(|(_, is_shown)| **is_shown);
            let has_any = shown.any(|(part, _)| group.contains(Some(&part.element)));
            set_style(&group, "visibility", if has_any { "" } else { "hidden" });
        }
        state.keep_tab_stop(&state.shown_among(&self.parts));
        self.close_menus_of_hidden_buttons();
        if let Some(focused) = self.focused.as_ref().filter(|it| self.toolbar.contains(Some(it))) {
            if matches(focused, "[data-overflow],[data-overflow] *") {
                focus_button(focused);
            } else if focused_element().is_none() {
                // "More" was hidden for a moment, to see whether all would fit without it.
                focus(focused);
            }
        }
        // "More" is busy while a busy item is in it.
        if self.has_changed() && state.menu.is_busy() {
            state.menu.rerender();
        }
        if let Some(rerender) = &*state.rerender_overflow.borrow() {
            rerender.emit(());
        }
    }

    fn close_menus_of_hidden_buttons(&self) {
        let more = &self.state.menu;
        for menu in more.submenus().iter().filter(|it| it.parent().is_none()).chain([more]) {
            let has_trigger =
                menu.trigger.cast().is_some_and(|it: Element| !it.has_attribute(OVERFLOW));
            if menu.opening().is_some_and(|opening| !has_trigger && !opening.is_context_menu) {
                menu.close();
            }
        }
    }
}

/// Fits a row's toolbar once Yew has made the changes that it is working on.
#[cfg(feature = "table")]
pub(super) fn count_soon(state: Rc<ToolbarState>) {
    crate::dom::before_paint(Box::new(move || {
        if let Some(fit) = Fit::by_count(state) {
            fit.finish();
        }
    }));
}

pub(super) fn kinds_of(parts: &[PlacedPart]) -> Vec<PartKind> {
    parts.iter().map(|part| part.kind).collect()
}

fn show(part: &Element) {
    let Some(how) = part.get_attribute(OVERFLOW) else { return };
    let _ = part.remove_attribute(OVERFLOW);
    if how == "collapsed" {
        for (property, _) in COLLAPSED {
            set_style(part, property, "");
        }
    } else {
        let _ = part.remove_attribute("hidden");
        set_style(part, "display", if part.has_attribute(WRAPPER) { "inline-flex" } else { "" });
    }
}

/// For a part that `max` or `place` keeps out of the toolbar.
fn hide(part: &Element) {
    show(part);
    let _ = part.set_attribute(OVERFLOW, "");
    let _ = part.set_attribute("hidden", "");
    // A class of the app's would outweigh the attribute.
    set_style(part, "display", "none");
}

fn collapse(part: &Element) {
    let _ = part.set_attribute(OVERFLOW, "collapsed");
    for (property, value) in COLLAPSED {
        set_style(part, property, value);
    }
}
