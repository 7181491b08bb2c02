//! Makes the controls of a content belong to the form that it is written in.
//!
//! The browser goes by where a control stands, unless its `form` attribute has a form's id. So the
//! controls get that attribute, and the form an id if it has none.

use web_sys::Element;

use crate::dom::{all, closest, unique_id, Observer, FORM_BOUNDARY};

pub(crate) const CONTROLS: &str = "button,fieldset,input,object,output,select,textarea";
/// Repeats a `form` attribute that we wrote, to tell it from one of the app's.
pub(crate) const OUR_FORM: &str = "data-yc-form";
/// The value of a `disabled` that we wrote. Any value disables.
pub(crate) const OUR_DISABLED: &str = "by-fieldset";

/// The form and the innermost fieldset that a content is written in.
#[derive(Clone, PartialEq)]
pub(super) struct FormOwner {
    pub form: Element,
    pub fieldset: Option<Element>,
}

/// Keeps the controls in a host associated with a form, while either of them changes.
pub(super) struct FormAssociation {
    pub owner: FormOwner,
    _observer: Observer,
}

impl FormAssociation {
    pub fn new(host: &Element, owner: FormOwner) -> Self {
        let _ = host.set_attribute(FORM_BOUNDARY, "");
        let observer = Observer::new(Box::new({
            let (host, owner) = (host.clone(), owner.clone());
            move |_| owner.associate(&host)
        }));
        observer.observe_inside(host, &["form", "disabled"]);
        observer.observe_attributes(&owner.form, &["id", "disabled"]);
        owner.associate(host);
        Self { owner, _observer: observer }
    }
}

impl FormOwner {
    /// Brings the `form` and `disabled` attributes of the controls in `host` up to date.
    pub fn associate(&self, host: &Element) {
        let id = id_of(&self.form);
        if host.matches("form") == Ok(true) {
            return;
        }
        let is_disabled = self
            .fieldset
            .as_ref()
            .is_some_and(|fieldset| fieldset.matches(":disabled") == Ok(true));
        let mut controls = all(host, CONTROLS);
        if host.matches(CONTROLS) == Ok(true) {
            controls.push(host.clone());
        }
        let owners = format!("form,[{FORM_BOUNDARY}]");
        for control in controls {
            if closest(&control, &owners).as_ref() != Some(host) {
                continue;
            }
            let named = control.get_attribute("form");
            let is_ours = named.is_none() || named == control.get_attribute(OUR_FORM);
            if is_ours && named.as_ref() != Some(&id) {
                let _ = control.set_attribute("form", &id);
                let _ = control.set_attribute(OUR_FORM, &id);
            }
            let _ = match (is_disabled, control.get_attribute("disabled").as_deref()) {
                (true, None) => control.set_attribute("disabled", OUR_DISABLED),
                (false, Some(OUR_DISABLED)) => control.remove_attribute("disabled"),
                _ => Ok(()),
            };
        }
    }
}

/// `form.id` would give a control that is named "id".
fn id_of(form: &Element) -> String {
    form.get_attribute("id").filter(|id| !id.is_empty()).unwrap_or_else(|| {
        let id = unique_id("form");
        let _ = form.set_attribute("id", &id);
        id
    })
}
