//! The component that merges its chain and hands the result to the user's component.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::merge::Merge;
use super::provider::subscribe_to_nearest;
use super::source::Subscription;
use super::traits::{Composable, Link};
use super::{Chain, Compose, Given};
use crate::placeholder::placeholder;

/// The target of the providers of `C`.
pub struct Root<C: Composable> {
    own: Rc<Given<C::Props>>,
    above: Option<Subscription<Given<C::Props>>>,
    previous: Cell<Option<Merged<C::Props>>>,
}

struct Merged<P: Compose> {
    chain: Chain<P>,
    props: Rc<P>,
}

impl<C: Composable> Component for Root<C> {
    type Message = ();
    type Properties = <C::Props as Compose>::RootProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            own: Rc::new(ctx.props().given()),
            above: subscribe_to_nearest::<C, _>(ctx.link()),
            previous: Cell::new(None),
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Self::Properties) -> bool {
        self.own = Rc::new(ctx.props().given());
        true
    }

    // Yew renders from the top down, so only here is every link of the chain up to date. Merging
    // on each message would show the user's rules a mix of old and new values.
    fn view(&self, ctx: &Context<Self>) -> Html {
        let inherited = self.above.as_ref().map(Subscription::inherited);
        let chain = Chain { own: self.own.clone(), inherited };
        let previous = self.previous.take();
        let previous = previous.as_ref().map(|merged| (&merged.chain, &*merged.props));
        let props = Rc::new(C::Props::merge(ctx.props(), &Merge { chain: &chain, previous }));
        let html = if props.should_mount(&chain) {
            VComp::new::<C::View>(props.clone(), None).into()
        } else {
            placeholder()
        };
        self.previous.set(Some(Merged { chain, props }));
        html
    }
}
