//! The component that merges its chain and hands the result to the user's component.

use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;
use std::{iter, ptr};

use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::links::Links;
use super::merge::Merge;
use super::provider::subscribe_to_nearest;
use super::subscription::{MergeFn, Subscription};
use super::traits::{Chain, Composable, Compose, Given, Link};
use crate::console::report;
use crate::placeholder::placeholder;

/// Receives props from the providers of `C`. A `Root` with another `View` shares those providers.
pub struct Root<C: Composable, View = <C as Composable>::View> {
    own: Rc<Given<C::Props>>,
    above: Option<Subscription<C::Props>>,
    previous: Cell<Option<Merged<C::Props>>>,
    /// Identifies the virtual node that was mounted: clones of one node share their props.
    node: *const <C::Props as Compose>::RootProps,
    is_inside_itself: bool,
    view: PhantomData<View>,
    #[cfg(feature = "inspector")]
    tracer: super::inspect::RootTracer<C>,
}

struct Merged<P: Compose> {
    chain: Chain<P>,
    props: Rc<P>,
}

impl<C: Composable, View: BaseComponent<Properties = C::Props>> Component for Root<C, View> {
    type Message = ();
    type Properties = <C::Props as Compose>::RootProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            own: Rc::new(ctx.props().given()),
            above: subscribe_to_nearest::<C, _>(ctx.link()),
            previous: Cell::new(None),
            node: ctx.props(),
            is_inside_itself: Self::is_inside_itself(ctx),
            view: PhantomData,
            #[cfg(feature = "inspector")]
            tracer: super::inspect::RootTracer::new(ctx.link()),
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Self::Properties) -> bool {
        self.own = Rc::new(ctx.props().given());
        self.node = ctx.props();
        self.is_inside_itself = self.is_inside_itself && Self::is_inside_itself(ctx);
        true
    }

    // Yew renders from the top down, so only here is every link of the chain up to date. Merging
    // on each message would show the user's rules a mix of old and new values.
    fn view(&self, ctx: &Context<Self>) -> Html {
        if self.is_inside_itself {
            report(
                "a `Root` inside a provider's `kids`, or inside another `Html` prop of the provider, \
                 would receive that markup again and nest without end, so it is not shown. Wrap \
                 that `Root` in `Scoped`.",
            );
            return placeholder();
        }
        let inherited = self.above.as_ref().map(Subscription::inherited);
        let chain = Chain { links: Links { own: self.own.clone(), inherited } };
        let previous = self.previous.take();
        let previous = previous.as_ref().map(|merged| (&merged.chain.links, &*merged.props));
        let merge: MergeFn<C::Props> = match &self.above {
            Some(subscription) => subscription.merge(),
            None => C::Props::merge::<false>,
        };
        let props = Rc::new(merge(ctx.props(), &Merge { links: &chain.links, previous }));
        let html = if props.should_mount(&chain) {
            VComp::new::<View>(props.clone(), None).into()
        } else {
            placeholder()
        };
        #[cfg(feature = "inspector")]
        let html = self.tracer.record(ctx.props().trace().origin(), &self.own, &props, html);
        self.previous.set(Some(Merged { chain, props }));
        html
    }

    #[cfg(feature = "inspector")]
    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.tracer.register();
    }
}

impl<C: Composable, View: BaseComponent<Properties = C::Props>> Root<C, View> {
    /// Markup that a provider gives is rendered below that provider, so a `Root` in it gets it too.
    fn is_inside_itself(ctx: &Context<Self>) -> bool {
        iter::successors(ctx.link().get_parent(), |scope| scope.get_parent())
            .filter_map(|scope| scope.try_downcast::<Self>())
            .any(|root| root.get_component().is_some_and(|root| ptr::eq(root.node, ctx.props())))
    }
}
