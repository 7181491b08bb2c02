use std::any::Any;
use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;
use yew_composition_macros::props_table;

use super::paint_blocker::PaintBlocker;
use super::published::Published;
use crate::outlet::{
    register_source, registry, Address, Payload, Placement, ScopeId, Source, SourceSettings,
};

/// The props of [`Publish`].
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::traced(value))]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct PublishProps<T: PartialEq> {
    /// The value that the hooks return.
    pub value: T,
    /// Values with a lower order come first, so `use_published` returns the value with the highest
    /// order. Values with equal order follow their position in the document.
    #[prop_or_default]
    pub order: i32,
}

/// Makes a value readable by any component, including its ancestors, while `Publish` is mounted.
///
/// A page can publish its heading or its breadcrumbs, and the layout reads them with
/// [`use_published`](super::use_published) or [`use_all_published`](super::use_all_published). The
/// value's type identifies the value, and no provider is needed. The component renders one hidden
/// element.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// struct SearchHint(&'static str);
///
/// let page = html! { <Publish<SearchHint> value={SearchHint("Search users")} /> };
/// ```
///
/// # Server rendering
///
/// Nothing is published on a server, because a layout has rendered before its page. For markup that
/// must be in the server's HTML, use an [outlet](crate::outlet).
#[doc = publish_props_table!()]
pub struct Publish<T> {
    publisher: Publisher,
    kind: PhantomData<T>,
    #[cfg(feature = "inspector")]
    tracer: crate::outlet::traced_channel::ChannelTracer,
}

impl<T: Clone + PartialEq + 'static> Component for Publish<T> {
    type Message = ();
    type Properties = PublishProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let address = address_of::<T>(ScopeId::of(&ctx.link().clone().into()));
        Self {
            publisher: Publisher::new(address),
            kind: PhantomData,
            #[cfg(feature = "inspector")]
            tracer: super::inspect::tracer::<T>(ctx.link()),
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &PublishProps<T>) -> bool {
        self.publisher.change(Rc::new(ctx.props().value.clone()), ctx.props().order);
        #[cfg(feature = "inspector")]
        self.tracer.set_trace(ctx.props().__trace);
        false
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.publisher.view()
    }

    fn rendered(&mut self, ctx: &Context<Self>, first_render: bool) {
        if first_render {
            let PublishProps { value, order, .. } = ctx.props();
            self.publisher.register(Rc::new(value.clone()), *order, &ctx.link().clone().into());
        }
        #[cfg(feature = "inspector")]
        self.tracer.record_source(
            &self.publisher.address,
            &self.publisher.anchor,
            ctx.props().__trace,
        );
    }
}

/// The address of the values of type `T`. No outlet has this address, even if `T` is an outlet's
/// kind.
pub(super) fn address_of<T: 'static>(scope: Option<ScopeId>) -> Address {
    Address::new::<Publish<T>>(AttrValue::default(), scope)
}

/// The part of [`Publish`] that is the same for every type.
struct Publisher {
    address: Address,
    anchor: NodeRef,
    blocker: PaintBlocker,
    /// `None` on the server, and before the first render.
    source: Option<Rc<Source>>,
}

impl Publisher {
    fn new(address: Address) -> Self {
        Self { address, anchor: NodeRef::default(), blocker: PaintBlocker::default(), source: None }
    }

    /// The anchor is no `<span>`, because the HTML parser would close an `<svg>` around that.
    fn view(&self) -> Html {
        html! {
            <data ref={&self.anchor} hidden=true>
                { self.blocker.view(&self.anchor, &self.address) }
            </data>
        }
    }

    fn register(&mut self, value: Rc<dyn Any>, order: i32, owner: &AnyScope) {
        let Some(anchor) = self.anchor.cast() else { return };
        let address = self.address.clone();
        let settings = SourceSettings { address, order, placement: Placement::Detached };
        let published = Published { value: RefCell::new(value), blocker: self.blocker.clone() };
        let payload = Payload::Value(Box::new(published));
        self.source = Some(register_source(settings, anchor, owner, payload));
    }

    fn change(&self, value: Rc<dyn Any>, order: i32) {
        let Some(source) = &self.source else { return };
        source.settings.borrow_mut().order = order;
        if let Some(published) = Published::of(source) {
            published.value.replace(value);
        }
        registry::edit(&self.address);
        self.blocker.block();
    }
}

impl Drop for Publisher {
    fn drop(&mut self) {
        if let Some(source) = &self.source {
            registry::unwatch(&source.position.element);
            registry::edit(&self.address).remove_source(source);
            registry::update_soon(&self.address);
            self.blocker.block();
        }
    }
}
