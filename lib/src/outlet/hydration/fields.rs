//! Carries what the user did in a copy, before hydration, over to the live content.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use js_sys::{Map, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, EventInit};
use yew::TargetCast;

use super::COPY;
use crate::dom::{all, closest, focus, focused_element, when_idle, MoveWatcher};

const FIELDS: &str = "a[href],button,input,option,select,textarea";

/// Restores the values and the focus in one outlet or anchor, until no copy is left in it.
pub(in crate::outlet) struct FieldRestorer {
    /// Under `Suspense` this is a clone of the element in the document, until the page resumes.
    container: Element,
    /// The fields that were in the document at the last look, each with its key.
    fields: RefCell<Vec<(JsValue, Element)>>,
    /// Those that have left it, and wait for their turn.
    removed: RefCell<Vec<(JsValue, Element)>>,
    last_focused: Rc<RefCell<Option<Element>>>,
    focus_listener: Cell<Option<EventListener>>,
    watcher: RefCell<Option<MoveWatcher>>,
}

impl FieldRestorer {
    /// `container` holds copies.
    pub fn new(container: &Element) -> Option<Rc<Self>> {
        let visible = if container.is_connected() {
            container.clone()
        } else {
            let description = container.first_element_child()?.get_attribute(COPY)?;
            let selector = format!("[{COPY}=\"{description}\"]");
            container.owner_document()?.query_selector(&selector).ok()??.parent_element()?
        };
        let restorer = Rc::new_cyclic(|restorer: &Weak<Self>| {
            let restorer = restorer.clone();
            let watcher = MoveWatcher::new(move || restore_when_idle(restorer.clone(), Map::new()));
            Self {
                container: container.clone(),
                fields: RefCell::default(),
                removed: RefCell::default(),
                last_focused: Rc::default(),
                focus_listener: Cell::new(None),
                watcher: RefCell::new(Some(watcher)),
            }
        });
        restorer.watch(&visible);
        Some(restorer)
    }

    fn watch(&self, visible: &Element) {
        self.fields.replace(keyed_fields(visible));
        self.last_focused.replace(focused_element());
        let last_focused = self.last_focused.clone();
        self.focus_listener.set(Some(EventListener::new(visible, "focusin", move |event| {
            last_focused.replace(event.target_dyn_into());
        })));
        if let Some(watcher) = &*self.watcher.borrow() {
            watcher.watch(visible);
        }
    }

    /// Restores the fields that have left the page, up to the first whose value the app must hear
    /// of. Returns `true` if there was such a field. `live` caches the new fields by their keys.
    fn restore_next(&self, live: &Map) -> bool {
        let mut is_fresh = false;
        while let Some((key, old)) = self.take_removed_field() {
            let find = || live.get(&key).dyn_into::<Element>().ok().filter(|it| it.is_connected());
            if !is_fresh && find().is_none() {
                for (key, field) in keyed_fields(&self.container) {
                    live.set(&key, &field);
                }
                is_fresh = true;
            }
            let Some(new) = find() else { continue };
            let has_changed = copy_value(&old, &new);
            let had_focus = self.last_focused.borrow().as_ref() == Some(&old);
            if had_focus && focused_element().is_none() {
                focus(&new);
                copy_property("selectionEnd", &old, &new);
                copy_property("selectionStart", &old, &new);
            }
            if has_changed {
                return true;
            }
        }
        false
    }

    fn take_removed_field(&self) -> Option<(JsValue, Element)> {
        let mut removed = self.removed.borrow_mut();
        if removed.is_empty() {
            let fields = self.fields.take().into_iter();
            (*self.fields.borrow_mut(), *removed) =
                fields.partition(|(_, field)| field.is_connected());
        }
        removed.pop()
    }
}

/// The app renders between two fields, as it would for a user, so that each handler sees new state.
fn restore_when_idle(weak: Weak<FieldRestorer>, live: Map) {
    when_idle(Box::new(move || {
        let Some(restorer) = weak.upgrade().filter(|it| it.container.is_connected()) else {
            return;
        };
        if restorer.restore_next(&live) {
            restore_when_idle(weak, live);
        } else if all(&restorer.container, &format!("[{COPY}]")).is_empty() {
            restorer.watcher.take();
            restorer.focus_listener.take();
        } else {
            restorer.watch(&restorer.container);
        }
    }));
}

/// The fields in `container`, from the last to the first. A field's key is its tag, name and id, and
/// the number of earlier fields that have the same three.
fn keyed_fields(container: &Element) -> Vec<(JsValue, Element)> {
    let (counts, mut fields) = (Map::new(), Vec::new());
    for field in all(container, FIELDS) {
        let attribute = |name| field.get_attribute(name).unwrap_or_default();
        let kind = format!("{} {} {}", field.tag_name(), attribute("name"), attribute("id"));
        let kind_key = JsValue::from(&kind);
        let count = counts.get(&kind_key).as_f64().unwrap_or_default() as u32;
        counts.set(&kind_key, &(count + 1).into());
        fields.push((format!("{kind} {count}").into(), field));
    }
    fields.reverse();
    fields
}

/// Returns `true` if the user had changed `old`, and the app has now been told so.
fn copy_value(old: &Element, new: &Element) -> bool {
    let is = |selector: &str| old.matches(selector) == Ok(true);
    let (property, default) = if is("option") {
        ("selected", "defaultSelected")
    } else if is("[type=checkbox],[type=radio]") {
        ("checked", "defaultChecked")
    } else if is("input,textarea") {
        ("value", "defaultValue")
    } else {
        return false;
    };
    let value = get(old, property);
    if value == get(old, default) || value == get(new, property) {
        return false;
    }
    copy_property(if is("[type=file]") { "files" } else { property }, old, new);
    let control = closest(new, "select").unwrap_or_else(|| new.clone());
    let init = EventInit::new();
    init.set_bubbles(true);
    for name in ["input", "change"] {
        if let Ok(event) = Event::new_with_event_init_dict(name, &init) {
            let _ = control.dispatch_event(&event);
        }
    }
    true
}

fn copy_property(property: &str, old: &Element, new: &Element) {
    let _ = Reflect::set(new.unchecked_ref(), &property.into(), &get(old, property));
}

fn get(element: &Element, property: &str) -> JsValue {
    Reflect::get(element, &property.into()).unwrap_or_default()
}
