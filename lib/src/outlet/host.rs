use std::cell::RefCell;

use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Node};
use yew::Callback;

use super::form::{FormAssociation, FormOwner};
use super::position::Position;
use super::scroll::ScrollPositions;
use crate::dom::{focus, focused_element, Namespace};

/// The element that holds a content's children. Yew never removes its listeners from a portal's
/// host, so the host moves and is never swapped.
pub(crate) struct Host {
    pub element: Element,
    /// The namespace that the element was created for, and how to ask for another. The server's
    /// elements have none, because they cannot be created again.
    namespace: Option<(Namespace, Callback<Namespace>)>,
    pub(super) scroll: ScrollPositions,
    form: RefCell<Option<FormAssociation>>,
}

impl Host {
    pub fn new(element: Element, namespace: Option<(Namespace, Callback<Namespace>)>) -> Self {
        Self {
            scroll: ScrollPositions::new(&element),
            element,
            namespace,
            form: RefCell::default(),
        }
    }

    /// Has the content mounted again, if it was created for another namespace than `needed`.
    pub fn require_namespace(&self, needed: Namespace) {
        if let Some((_, onnamespace)) = self.namespace.as_ref().filter(|(own, _)| *own != needed) {
            onnamespace.emit(needed);
        }
    }

    /// Associates the controls with the form around `position`. A suspended content finds its form
    /// only when it resumes, and keeps the form if it is suspended again.
    pub fn find_form(&self, position: &Position) {
        let Some(form) = position.closest("form") else { return };
        let owner = FormOwner { form, fieldset: position.closest("fieldset") };
        if self.form.borrow().as_ref().is_none_or(|association| association.owner != owner) {
            self.form.replace(Some(FormAssociation::new(&self.element, owner)));
        }
    }

    pub fn has_form(&self) -> bool {
        self.form.borrow().is_some()
    }

    /// Associates any new controls with the form, without waiting for the observer.
    pub fn update_controls(&self) {
        if let Some(association) = &*self.form.borrow() {
            association.owner.associate(&self.element);
        }
    }

    pub fn is_in(&self, parent: Option<&Element>) -> bool {
        self.element.parent_element().as_ref() == parent
    }

    /// Puts it before `next` in `parent`, or without a parent takes it out of the page.
    pub fn move_to(&self, parent: Option<&Element>, next: Option<&Node>) {
        let (host, Some(parent)) = (&self.element, parent) else { return self.element.remove() };
        if !host.is_connected() {
            let _ = parent.insert_before(host, next);
        } else if move_before(host, parent, next).is_err() {
            let focused = focused_element().filter(|focused| host.contains(Some(focused)));
            let _ = parent.insert_before(host, next);
            if let Some(focused) = focused {
                focus(&focused);
            }
        }
    }
}

/// `moveBefore` keeps focus, open popovers and frames. Not every browser has it.
fn move_before(host: &Node, parent: &Node, next: Option<&Node>) -> Result<JsValue, JsValue> {
    let move_before: Function = Reflect::get(parent, &"moveBefore".into())?.dyn_into()?;
    move_before.call2(parent, host, next.map_or(&JsValue::NULL, AsRef::as_ref))
}
