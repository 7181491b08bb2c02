use std::cell::RefCell;
use std::fmt;
use std::panic::Location;
use std::rc::Rc;

use web_sys::Element;
use yew::html::ImplicitClone;
use yew::{AttrValue, Html};

use super::apply::Precedence;
use super::entry::Entry;
use super::Attached;
use crate::console::report;

/// Attributes and listeners on their way to an element. [`attrs!`](crate::prelude::attrs!) makes them, and
/// the [module](super) has examples.
#[derive(Clone, Default)]
pub struct Attrs(pub(super) Option<Rc<Box<dyn Operations>>>);

/// The work on entries. It is reached through the value, so that an app which never writes `attrs!`
/// does not link it, although every part of the library takes an `Attrs`. The `Box` makes that one
/// word to hold, copy and drop.
pub(super) trait Operations {
    fn entries(&self) -> &[Entry];
    fn equals(&self, other: &[Entry]) -> bool;
    fn merge(&self, later: &[Entry]) -> Attrs;
    fn apply(&self, element: &mut Html, precedence: Precedence);
    fn attach(&self, element: &Element) -> Attached;
    fn detach(&self, element: &Element, successors: &[Entry]);
}

impl Attrs {
    /// Both sets. `class` and `style` are joined, all listeners are called, and otherwise `later`
    /// wins.
    #[must_use]
    pub fn merge(self, later: Self) -> Self {
        match (&self.0, &later.0) {
            (Some(own), Some(later)) => own.merge(later.entries()),
            (Some(_), None) => self,
            (None, _) => later,
        }
    }

    /// `element` with these merged over its own attributes. It adds no component and no element.
    ///
    /// Anything but one element is given back as it is, with one console message.
    #[track_caller]
    pub fn apply(&self, element: Html) -> Html {
        if !is_one_element(&element) {
            report_once(Location::caller());
            return element;
        }
        self.apply_with(element, Precedence::Given)
    }

    /// For the element of a part of the library, whose own attributes stay.
    pub(crate) fn apply_to_part(&self, element: Html) -> Html {
        self.apply_with(element, Precedence::Own)
    }

    /// For an element that hears the events of the one that these are attached to.
    pub(crate) fn listeners_on(&self, element: Html) -> Html {
        self.apply_with(element, Precedence::ListenersOnly)
    }

    /// Writes `class` and these to an element that Yew does not render, in place of `earlier`.
    pub(crate) fn attach(
        &self,
        element: &Element,
        class: Option<AttrValue>,
        earlier: &Self,
    ) -> Attached {
        earlier.0.iter().for_each(|earlier| earlier.detach(element, self.entries()));
        let _ = match class {
            Some(class) => element.set_attribute("class", &class),
            None => element.remove_attribute("class"),
        };
        self.0.as_ref().map(|own| own.attach(element)).unwrap_or_default()
    }

    /// The text that these give to the attribute `name`.
    #[cfg(feature = "menu")]
    pub(crate) fn text(&self, name: &str) -> Option<&str> {
        self.entries().iter().find_map(|entry| match &entry.value {
            super::entry::Value::Text(text) if entry.name == name => Some(text.as_str()),
            _ => None,
        })
    }

    fn apply_with(&self, mut element: Html, precedence: Precedence) -> Html {
        if let Some(own) = &self.0 {
            own.apply(&mut element, precedence);
        }
        element
    }

    fn entries(&self) -> &[Entry] {
        self.0.as_ref().map_or(&[], |own| own.entries())
    }
}

impl PartialEq for Attrs {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map_or(other.0.is_none(), |own| own.equals(other.entries()))
    }
}

impl ImplicitClone for Attrs {}

impl fmt::Debug for Attrs {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_list().entries(self.entries().iter().map(|entry| entry.name)).finish()
    }
}

/// An `if` or a fragment around one element is still one element.
fn is_one_element(html: &Html) -> bool {
    match html {
        Html::VList(list) => matches!(&list[..], [only] if is_one_element(only)),
        _ => matches!(html, Html::VTag(_)),
    }
}

fn report_once(caller: &'static Location) {
    thread_local!(static REPORTED: RefCell<Vec<&'static Location<'static>>> = RefCell::default());
    if !REPORTED.with_borrow(|reported| reported.contains(&caller)) {
        REPORTED.with_borrow_mut(|reported| reported.push(caller));
        report(&format!(
            "`Attrs::apply` at {caller} was given something other than one element, so no \
             attribute is applied. Give it one element, such as a <div> around the markup, or \
             hand the attributes to a component in its `attrs` prop."
        ));
    }
}

/// Makes [`Attrs`](crate::Attrs) of what an element takes in `html!`.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let title = Some("Saves the draft");
/// let extra: Attrs = attrs! { data-testid="save" {title} disabled=true onfocus={|_| ()} };
/// let button = extra.apply(html! { <button>{ "Save" }</button> });
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __attrs {
    ($($attributes:tt)*) => {
        $crate::__private::expand_attrs!(($crate) $($attributes)*)
    };
}
