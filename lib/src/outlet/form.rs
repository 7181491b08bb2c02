//! Makes the controls of a content belong to the form that it is written in.
//!
//! The browser goes by where a control stands, unless its `form` attribute has a form's id. So the
//! controls get that attribute, and the form an id if it has none.

use std::rc::Rc;

use web_sys::Element;

use crate::dom::{all, closest, unique_id, Observer, FORM_BOUNDARY};

pub(crate) const CONTROLS: &str = "button,fieldset,input,object,output,select,textarea";
/// Repeats a `form` attribute that we wrote, to tell it from one of the app's.
pub(crate) const OUR_FORM: &str = "data-yc-form";
/// The value of a `disabled` that we wrote. Any value disables.
pub(crate) const OUR_DISABLED: &str = "by-fieldset";

/// Where a content is written.
#[derive(Clone, PartialEq)]
pub(super) struct FormPlace {
    pub form: Element,
    /// The innermost fieldset, which disables the controls as it does those inside it.
    pub fieldset: Option<Element>,
}

/// Keeps a host's controls in a form, through changes to either.
pub(super) struct FormTie {
    pub place: FormPlace,
    pub refresh: Rc<dyn Fn()>,
    _observer: Observer,
}

impl FormTie {
    pub fn new(host: &Element, place: FormPlace) -> Self {
        let _ = host.set_attribute(FORM_BOUNDARY, "");
        let (tied, tied_to) = (host.clone(), place.clone());
        let refresh = Rc::new(move || tie(&tied, &tied_to));
        let on_change = refresh.clone();
        let observer = Observer::new(Box::new(move |_| on_change()));
        observer.observe_inside(host, &["form", "disabled"]);
        observer.observe_attributes(&place.form, &["id", "disabled"]);
        refresh();
        Self { place, refresh, _observer: observer }
    }
}

fn tie(host: &Element, FormPlace { form, fieldset }: &FormPlace) {
    let id = id_of(form);
    let is_disabled = fieldset.as_ref().is_some_and(|it| it.matches(":disabled") == Ok(true));
    let mut controls = all(host, CONTROLS);
    controls.extend((host.matches(CONTROLS) == Ok(true)).then(|| host.clone()));
    for control in controls {
        let owner = closest(&control, &["form,[", FORM_BOUNDARY, "]"].concat());
        if owner.as_ref() != Some(host) || host.matches("form") == Ok(true) {
            continue;
        }
        let named = control.get_attribute("form");
        let is_ours = named.is_none() || named == control.get_attribute(OUR_FORM);
        if is_ours && named.as_ref() != Some(&id) {
            let _ = control.set_attribute("form", &id).and(control.set_attribute(OUR_FORM, &id));
        }
        let _ = match (is_disabled, control.get_attribute("disabled").as_deref()) {
            (true, None) => control.set_attribute("disabled", OUR_DISABLED),
            (false, Some(OUR_DISABLED)) => control.remove_attribute("disabled"),
            _ => Ok(()),
        };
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
