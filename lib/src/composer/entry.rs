//! One provider of a list, and the functions that `providers!` expands to.

use std::any::Any;
use std::rc::Rc;

use yew::html::IntoPropValue;
use yew::prelude::*;
use yew::virtual_dom::{Key, VChild, VComp};

use super::list::push;
use super::Providers;

pub(super) trait Entry {
    /// A copy of this provider's node, with `children`.
    fn around(&self, children: Html) -> Html;
    fn as_any(&self) -> &dyn Any;
    fn equals(&self, other: &dyn Any) -> bool;
}

struct Value<T>(T);

impl<T: Clone + PartialEq + 'static> Entry for Value<T> {
    fn around(&self, children: Html) -> Html {
        html! { <ContextProvider<T> context={self.0.clone()} {children} /> }
    }

    fn as_any(&self) -> &dyn Any {
        self
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>().is_some_and(|other| self.0 == other.0)
    }
}

/// Copies props and gives them children. The macro writes one per entry, as only it knows the fields.
type WithChildren<C> = fn(&<C as BaseComponent>::Properties, Html) -> VChild<C>;

struct Node<C: BaseComponent> {
    props: Rc<C::Properties>,
    key: Option<Key>,
    with_children: WithChildren<C>,
}

impl<C: BaseComponent> Entry for Node<C> {
    fn around(&self, children: Html) -> Html {
        VComp::new::<C>((self.with_children)(&self.props, children).props, self.key.clone()).into()
    }

    fn as_any(&self) -> &dyn Any {
        self
    }

    fn equals(&self, other: &dyn Any) -> bool {
        let other = other.downcast_ref::<Self>();
        other.is_some_and(|other| self.key == other.key && self.props == other.props)
    }
}

/// Adds a value entry.
pub fn push_value<T: Clone + PartialEq + 'static>(list: Providers, value: T) -> Providers {
    push(list, Rc::new(Value(value)))
}

/// Adds a component entry.
pub fn push_node<C: BaseComponent>(
    list: Providers,
    node: VChild<C>,
    key: Option<Key>,
    with_children: WithChildren<C>,
) -> Providers {
    push(list, Rc::new(Node { props: node.props, key, with_children }))
}

/// A field of built props, on its way back into the setter that filled it.
///
/// Copying field by field spares providers from needing props that are `Clone`, which many are not.
pub struct Field<T>(pub T);

impl<T> IntoPropValue<T> for Field<T> {
    fn into_prop_value(self) -> T {
        self.0
    }
}

/// The props of a composition provider keep what their setters take in an `Option`.
impl<T> IntoPropValue<T> for Field<Option<T>> {
    fn into_prop_value(self) -> T {
        self.0.expect("only the props that an entry gives are copied")
    }
}
