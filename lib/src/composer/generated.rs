//! What the code that `providers!` generates refers to.

use std::rc::Rc;

use yew::html::IntoPropValue;
use yew::prelude::*;
use yew::virtual_dom::{Key, VChild};

use super::list::Providers;
use super::provider::{ComponentProvider, ValueProvider, WithChildren};

/// Adds a value entry.
pub fn push_value<T: Clone + PartialEq + 'static>(list: Providers, value: T) -> Providers {
    list.push(Rc::new(ValueProvider(value)))
}

/// Adds a component entry.
pub fn push_node<C: BaseComponent>(
    list: Providers,
    node: VChild<C>,
    key: Option<Key>,
    with_children: WithChildren<C>,
) -> Providers {
    list.push(Rc::new(ComponentProvider { props: node.props, key, with_children }))
}

/// A field of existing props, in a form that the setter of that field accepts.
///
/// The props are copied field by field, because many providers have props that are not `Clone`.
pub struct Field<T>(pub T);

impl<T> IntoPropValue<T> for Field<T> {
    fn into_prop_value(self) -> T {
        self.0
    }
}

/// The props of a composition provider keep what their setters take in an `Option`.
impl<T> IntoPropValue<T> for Field<Option<T>> {
    fn into_prop_value(self) -> T {
        self.0.expect(
            "`providers!` copied a prop that was not given; this is a bug in yew-composition",
        )
    }
}
