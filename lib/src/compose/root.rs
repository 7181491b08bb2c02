//! The component that merges its chain and hands the result to the user's component.

use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;
use std::{iter, ptr};

use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::merge::{Merge, MergeFn};
use super::provider::subscribe_to_nearest;
use super::source::Subscription;
use super::traits::{Composable, Link};
use super::{Chain, Compose, Given};
use crate::console::report;
use crate::placeholder::placeholder;

/// The target of the providers of `C`. Another `View` of the same props has the same providers.
pub struct Root<C: Composable, View = <C as Composable>::View> {
    own: Rc<Given<C::Props>>,
    above: Option<Subscription<C::Props>>,
    previous: Cell<Option<Merged<C::Props>>>,
    /// Clones of one virtual node share their props, so this tells which node was mounted.
    node: *const <C::Props as Compose>::RootProps,
    is_inside_itself: bool,
    view: PhantomData<View>,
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
                "a `Root` in a provider's `kids` or other markup is given that markup again, \
                 without end. Wrap that `Root` in `Scoped`.",
            );
            return placeholder();
        }
        let inherited = self.above.as_ref().map(Subscription::inherited);
        let chain = Chain { own: self.own.clone(), inherited };
        let previous = self.previous.take();
        let previous = previous.as_ref().map(|merged| (&merged.chain, &*merged.props));
        let merge =
            self.above.as_ref().map_or(C::Props::merge::<false> as MergeFn<_>, Subscription::merge);
        let props = Rc::new(merge(ctx.props(), &Merge { chain: &chain, previous }));
        let html = if props.should_mount(&chain) {
            VComp::new::<View>(props.clone(), None).into()
        } else {
            placeholder()
        };
        self.previous.set(Some(Merged { chain, props }));
        html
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
