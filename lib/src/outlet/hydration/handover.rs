//! Carries what the user did in a copy, before the app was live, over to the live content.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, EventInit};
use yew::TargetCast;

use super::COPY;
use crate::dom::{all, closest, focus, focused_element, when_idle, MoveWatcher};

const FIELDS: &str = "a[href],button,input,option,select,textarea";

/// Does its work while it is kept.
pub(in crate::outlet) struct Handover {
    _state: Rc<State>,
}

struct State {
    /// The outlet or anchor. Under `Suspense` it is a clone of the one on show, until that resumes.
    container: Element,
    /// The fields that are on show, each with its place among those that are like it.
    fields: RefCell<Vec<(Element, usize)>>,
    last_focused: Rc<Cell<Option<Element>>>,
    focus_listener: Cell<Option<EventListener>>,
    watcher: RefCell<Option<MoveWatcher>>,
}

impl Handover {
    /// `container` holds copies.
    pub fn new(container: &Element) -> Option<Self> {
        let description = container.first_element_child()?.get_attribute(COPY)?;
        let shown = if container.is_connected() {
            container.clone()
        } else {
            let selector = ["[", COPY, "=\"", &description, "\"]"].concat();
            container.owner_document()?.query_selector(&selector).ok()??.parent_element()?
        };
        let state = Rc::new_cyclic(|state: &Weak<State>| {
            let state = state.clone();
            State {
                container: container.clone(),
                fields: RefCell::default(),
                last_focused: Rc::default(),
                focus_listener: Cell::new(None),
                watcher: Some(MoveWatcher::new(move || carry_over_when_idle(state.clone()))).into(),
            }
        });
        state.follow(&shown);
        Some(Self { _state: state })
    }
}

impl State {
    fn follow(&self, shown: &Element) {
        let mut fields: Vec<(Element, usize)> = Vec::new();
        for field in all(shown, FIELDS) {
            let place = fields.iter().filter(|(other, _)| are_alike(other, &field)).count();
            fields.push((field, place));
        }
        self.fields.replace(fields);
        self.last_focused.set(focused_element());
        let last_focused = self.last_focused.clone();
        let note = move |event: &Event| last_focused.set(event.target_dyn_into());
        self.focus_listener.set(Some(EventListener::new(shown, "focusin", note)));
        self.watcher.borrow().iter().for_each(|watcher| watcher.watch(shown));
    }

    /// Hands over the fields that have left the page, up to the first that the app has to hear of.
    /// Says whether there was one.
    fn carry_over_one(&self) -> bool {
        let live = all(&self.container, FIELDS);
        let has_left = |(field, _): &(Element, usize)| !field.is_connected();
        while let Some((old, place)) = take_first(&self.fields, has_left) {
            let Some(new) = live.iter().filter(|it| are_alike(it, &old)).nth(place) else {
                continue;
            };
            let has_changed = copy_value(&old, new);
            let focused = self.last_focused.take();
            if focused.as_ref() == Some(&old) && focused_element().is_none() {
                focus(new);
                copy_selection(&old, new);
            }
            self.last_focused.set(focused);
            if has_changed {
                return true;
            }
        }
        false
    }
}

/// The app renders between two fields, as it would for a user, so that each handler sees new state.
fn carry_over_when_idle(weak: Weak<State>) {
    when_idle(Box::new(move || {
        let Some(state) = weak.upgrade().filter(|it| it.container.is_connected()) else { return };
        if state.carry_over_one() {
            carry_over_when_idle(weak);
        } else if all(&state.container, &["[", COPY, "]"].concat()).is_empty() {
            drop((state.watcher.take(), state.focus_listener.take(), state.fields.take()));
        } else {
            state.follow(&state.container);
        }
    }));
}

fn take_first<T>(list: &RefCell<Vec<T>>, is_wanted: impl Fn(&T) -> bool) -> Option<T> {
    let index = list.borrow().iter().position(is_wanted)?;
    Some(list.borrow_mut().remove(index))
}

fn are_alike(one: &Element, other: &Element) -> bool {
    let is_same = |name: &&str| one.get_attribute(name) == other.get_attribute(name);
    one.tag_name() == other.tag_name() && ["name", "id"].iter().all(is_same)
}

/// Whether the user had changed `old`, and the app has now been told so.
fn copy_value(old: &Element, new: &Element) -> bool {
    let is = |selector: &str| old.matches(selector) == Ok(true);
    let (property, default) = match () {
        () if is("option") => ("selected", "defaultSelected"),
        () if is("[type=checkbox],[type=radio]") => ("checked", "defaultChecked"),
        () if is("input,textarea") => ("value", "defaultValue"),
        () => return false,
    };
    let value = get(old, property);
    if value == get(old, default) || value == get(new, property) {
        return false;
    }
    copy(if is("[type=file]") { "files" } else { property }, old, new);
    let (control, init) = (closest(new, "select").unwrap_or_else(|| new.clone()), EventInit::new());
    init.set_bubbles(true);
    for name in ["input", "change"] {
        let _ = Event::new_with_event_init_dict(name, &init).map(|it| control.dispatch_event(&it));
    }
    true
}

fn copy_selection(old: &Element, new: &Element) {
    ["selectionEnd", "selectionStart"].into_iter().for_each(|property| copy(property, old, new));
}

fn copy(property: &str, old: &Element, new: &Element) {
    let _ = Reflect::set(new.unchecked_ref(), &property.into(), &get(old, property));
}

fn get(element: &Element, property: &str) -> JsValue {
    Reflect::get(element, &property.into()).unwrap_or_default()
}
