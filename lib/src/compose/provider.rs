//! The components that give props to the `Root`s below them.

use std::iter;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::html::{AnyScope, Scope};
use yew::prelude::*;

use super::links::Inherited;
use super::relay::Relays;
use super::subscription::{Publisher, Subscription};
use super::traits::{Composable, Compose, Given, Link, ProviderProps};
use crate::placeholder::or_placeholder;

/// Adds its props to the chain.
pub type Provider<C> = BaseProvider<C, false, false>;
/// Adds its props to the chain, and ends it.
pub type Scoped<C> = BaseProvider<C, true, false>;
/// Gives the props that no link of the chain gives.
pub type Defaults<C> = BaseProvider<C, false, true>;

/// A provider of any of the three kinds.
pub struct BaseProvider<C: Composable, const ENDS_CHAIN: bool, const IS_DEFAULT: bool> {
    pub(super) given: Rc<Given<C::Props>>,
    relays: Relays,
    above: Option<Subscription<C::Props>>,
    below: Rc<Publisher<C::Props>>,
    composable: PhantomData<C>,
    #[cfg(feature = "inspector")]
    pub(super) trace: std::cell::Cell<crate::trace::generated::Trace>,
}

impl<C: Composable, const ENDS_CHAIN: bool, const IS_DEFAULT: bool> Component
    for BaseProvider<C, ENDS_CHAIN, IS_DEFAULT>
{
    type Message = ();
    type Properties = <C::Props as Compose>::ProviderProps;

    fn create(ctx: &Context<Self>) -> Self {
        let mut given = ctx.props().given();
        let mut relays = Relays::default();
        C::Props::relay(&mut given, &mut relays);
        let given = Rc::new(given);
        let above = if ENDS_CHAIN { None } else { subscribe_to_nearest::<C, _>(ctx.link()) };
        let below = Publisher::new(passed_down(&above, &given, IS_DEFAULT));
        Self {
            given,
            relays,
            above,
            below,
            composable: PhantomData,
            #[cfg(feature = "inspector")]
            trace: ctx.props().trace().into(),
        }
    }

    /// A provider above has changed.
    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        self.below.publish(passed_down(&self.above, &self.given, IS_DEFAULT));
        false
    }

    fn changed(&mut self, ctx: &Context<Self>, old_props: &Self::Properties) -> bool {
        #[cfg(feature = "inspector")]
        self.trace.set(ctx.props().trace());
        let mut given = ctx.props().given();
        C::Props::relay(&mut given, &mut self.relays);
        if given != *self.given {
            self.given = Rc::new(given);
            self.below.publish(passed_down(&self.above, &self.given, IS_DEFAULT));
        }
        ctx.props().children() != old_props.children()
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        or_placeholder(ctx.props().children().clone())
    }
}

fn passed_down<P: Compose>(
    above: &Option<Subscription<P>>,
    given: &Rc<Given<P>>,
    is_default: bool,
) -> Inherited<Given<P>> {
    let inherited = above.as_ref().map(Subscription::inherited);
    Inherited::below(inherited.as_deref(), given.clone(), is_default)
}

/// Subscribes to the nearest provider of `C`, if there is one. Each change sends a message.
pub(super) fn subscribe_to_nearest<C: Composable, S: Component<Message = ()>>(
    subscriber: &Scope<S>,
) -> Option<Subscription<C::Props>> {
    let publisher = nearest_publisher::<C>(subscriber.get_parent())?;
    Some(publisher.subscribe(subscriber.callback(|()| ())))
}

fn nearest_publisher<C: Composable>(parent: Option<&AnyScope>) -> Option<Rc<Publisher<C::Props>>> {
    iter::successors(parent, |scope| scope.get_parent()).find_map(|scope| {
        Provider::<C>::publisher_of(scope)
            .or_else(|| Scoped::<C>::publisher_of(scope))
            .or_else(|| Defaults::<C>::publisher_of(scope))
    })
}

impl<C: Composable, const ENDS_CHAIN: bool, const IS_DEFAULT: bool>
    BaseProvider<C, ENDS_CHAIN, IS_DEFAULT>
{
    fn publisher_of(scope: &AnyScope) -> Option<Rc<Publisher<C::Props>>> {
        Some(scope.try_downcast::<Self>()?.get_component()?.below.clone())
    }
}
