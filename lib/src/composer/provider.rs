//! One provider of a list: a value or a component.

use std::any::Any;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::{Key, VChild, VComp};

/// A provider whose type is erased, so that one list can hold providers of many types.
pub(super) trait AnyProvider {
    /// Renders this provider around `children`.
    fn wrap(&self, children: Html) -> Html;
    fn as_any(&self) -> &dyn Any;
    fn equals(&self, other: &dyn Any) -> bool;
}

/// Stands for a `ContextProvider` of the value.
pub(super) struct ValueProvider<T>(pub T);

impl<T: Clone + PartialEq + 'static> AnyProvider for ValueProvider<T> {
    fn wrap(&self, children: Html) -> Html {
        html! { <ContextProvider<T> context={self.0.clone()} {children} /> }
    }

    fn as_any(&self) -> &dyn Any {
        self
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>().is_some_and(|other| self.0 == other.0)
    }
}

/// Copies a component's props and sets their children. `providers!` writes one for each component,
/// because only the macro knows which props were given.
pub(super) type WithChildren<C> = fn(&<C as BaseComponent>::Properties, Html) -> VChild<C>;

pub(super) struct ComponentProvider<C: BaseComponent> {
    pub props: Rc<C::Properties>,
    pub key: Option<Key>,
    pub with_children: WithChildren<C>,
}

impl<C: BaseComponent> AnyProvider for ComponentProvider<C> {
    fn wrap(&self, children: Html) -> Html {
        let props = (self.with_children)(&self.props, children).props;
        VComp::new::<C>(props, self.key.clone()).into()
    }

    fn as_any(&self) -> &dyn Any {
        self
    }

    fn equals(&self, other: &dyn Any) -> bool {
        let other = other.downcast_ref::<Self>();
        other.is_some_and(|other| self.key == other.key && self.props == other.props)
    }
}
