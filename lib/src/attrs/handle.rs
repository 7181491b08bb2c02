use std::cell::RefCell;
use std::fmt;
use std::panic::Location;
use std::rc::Rc;

use web_sys::Element;
use yew::html::ImplicitClone;
use yew::{AttrValue, Html};

use super::apply::ApplyMode;
use super::attach::Attached;
use super::attribute::Attribute;
use crate::console::report;

/// Attributes and listeners as one value, which a component can forward to its element.
///
/// Yew cannot forward attributes, so a component would need a prop for each one. With one prop of
/// this type, callers can add any attribute or listener. Make the value with
/// [`attrs!`](crate::prelude::attrs!), and put it on an element with [`apply`](Self::apply). The
/// default value is empty.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(PartialEq, Properties)]
/// struct SaveButtonProps {
///     #[prop_or_default]
///     attrs: Attrs,
/// }
///
/// #[component]
/// fn SaveButton(props: &SaveButtonProps) -> Html {
///     props.attrs.apply(html! { <button class="btn">{ "Save" }</button> })
/// }
///
/// let page = html! { <SaveButton attrs={attrs! { data-testid="save" title="Saves the draft" }} /> };
/// ```
///
/// # Server rendering
///
/// The attributes are in the HTML, and hydration attaches the listeners.
#[derive(Clone, Default)]
pub struct Attrs(pub(super) Option<Rc<dyn AttributeList>>);

/// The operations on a list that is not empty.
///
/// Every part of the library takes an `Attrs`. Calling these through a trait object lets the linker
/// drop them from an app that never writes `attrs!`, which saves 6.5 KB gzipped.
pub(super) trait AttributeList {
    fn attributes(&self) -> &[Attribute];
    fn equals(&self, other: &[Attribute]) -> bool;
    fn merge(&self, later: &[Attribute]) -> Attrs;
    fn apply(&self, element: &mut Html, mode: ApplyMode);
    fn attach(&self, element: &Element) -> Attached;
    fn detach(&self, element: &Element, replacements: &[Attribute]);
}

impl Attrs {
    /// Returns the attributes and listeners of both `self` and `later`.
    ///
    /// If both have `class` or `style`, the values are joined. If both listen to one event, both
    /// listeners are called. For any other attribute that both have, the value in `later` wins.
    ///
    /// # Example
    ///
    /// ```
    /// use yew_composition::prelude::*;
    ///
    /// let merged = attrs! { class="btn" title="Save" }.merge(attrs! { class="wide" title="Send" });
    /// assert_eq!(merged, attrs! { class="btn wide" title="Send" });
    /// ```
    #[must_use]
    pub fn merge(self, later: Self) -> Self {
        match (&self.0, &later.0) {
            (Some(own), Some(later)) => own.merge(later.attributes()),
            (Some(_), None) => self,
            (None, _) => later,
        }
    }

    /// Returns `element` with these attributes and listeners, [merged](Self::merge) over its own.
    ///
    /// This adds no component and no element. If `element` is a component, a text or several nodes,
    /// it is returned unchanged, and the mistake is reported once in the console.
    ///
    /// # Example
    ///
    /// ```
    /// # use yew::prelude::*;
    /// # use yew_composition::prelude::*;
    /// let input = attrs! { aria-label="Search" }.apply(html! { <input type="search" /> });
    /// ```
    #[track_caller]
    pub fn apply(&self, element: Html) -> Html {
        if !is_one_element(&element) {
            report_once(Location::caller());
            return element;
        }
        self.apply_with(element, ApplyMode::Override)
    }

    /// Like `apply`, but for an element of the library, whose own attributes win.
    pub(crate) fn apply_to_part(&self, element: Html) -> Html {
        self.apply_with(element, ApplyMode::KeepOwn)
    }

    /// Applies only the listeners. This is for an element that receives Yew's events in place of
    /// the element that has the attributes.
    pub(crate) fn listeners_on(&self, element: Html) -> Html {
        self.apply_with(element, ApplyMode::ListenersOnly)
    }

    /// Writes `class` and these attributes to an element that Yew does not render, in place of
    /// `earlier`.
    pub(crate) fn attach(
        &self,
        element: &Element,
        class: Option<AttrValue>,
        earlier: &Self,
    ) -> Attached {
        if let Some(earlier) = &earlier.0 {
            earlier.detach(element, self.attributes());
        }
        let _ = match class {
            Some(class) => element.set_attribute("class", &class),
            None => element.remove_attribute("class"),
        };
        self.0.as_ref().map(|own| own.attach(element)).unwrap_or_default()
    }

    /// The value of the attribute `name`, if it is given as text.
    #[cfg(feature = "menu")]
    pub(crate) fn text(&self, name: &str) -> Option<&str> {
        self.attributes().iter().find_map(|attribute| match &attribute.value {
            super::attribute::Value::Text(text) if attribute.name == name => Some(text.as_str()),
            _ => None,
        })
    }

    /// The listeners of the event that `name` stands for, such as `onfocus`.
    #[cfg(feature = "menu")]
    pub(crate) fn listeners(&self, name: &str) -> Vec<Rc<dyn yew::virtual_dom::Listener>> {
        let listener = |attribute: &Attribute| match &attribute.value {
            super::attribute::Value::Listener(it) if attribute.name == name => {
                Some(it.listener.clone())
            }
            _ => None,
        };
        self.attributes().iter().filter_map(listener).collect()
    }

    fn apply_with(&self, mut element: Html, mode: ApplyMode) -> Html {
        if let Some(own) = &self.0 {
            own.apply(&mut element, mode);
        }
        element
    }

    pub(super) fn attributes(&self) -> &[Attribute] {
        self.0.as_ref().map_or(&[], |own| own.attributes())
    }
}

impl PartialEq for Attrs {
    fn eq(&self, other: &Self) -> bool {
        match &self.0 {
            Some(own) => own.equals(other.attributes()),
            None => other.0.is_none(),
        }
    }
}

impl ImplicitClone for Attrs {}

impl fmt::Debug for Attrs {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_list().entries(self.attributes().iter().map(|attribute| attribute.name)).finish()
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
    thread_local! {
        static REPORTED: RefCell<Vec<&'static Location<'static>>> = RefCell::default();
    }
    if !REPORTED.with_borrow(|reported| reported.contains(&caller)) {
        REPORTED.with_borrow_mut(|reported| reported.push(caller));
        report(&format!(
            "`Attrs::apply` at {caller} was given something other than one element, so no \
             attribute is applied. Pass one element, such as a <div> around the markup. To reach \
             a component's element, give that component an `attrs` prop."
        ));
    }
}

/// Makes an [`Attrs`](crate::Attrs) value from attributes and listeners, written as on an element
/// in `html!`.
///
/// | Write | Gives |
/// |---|---|
/// | `title="Save"`, `title={text}`, `{title}` | An attribute, or nothing if the value is `None` |
/// | `class={classes!("a", "b")}` | Classes |
/// | `disabled={is_busy}` | A boolean attribute |
/// | `~indeterminate={true}` | A DOM property |
/// | `onclick={handler}` | A listener |
///
/// A misspelt listener and a wrong event type are compile errors. So are `key` and `ref`, which
/// belong to Yew and not to the element.
///
/// # Example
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
