use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;

use super::address::Address;
use super::entries::{OutletSettings, SharedArgs};
use super::outlet_body::OutletBody;
use super::scope::ScopeId;
use super::{Header, OutletKind, OutletMode};
use crate::attrs::Attrs;
use crate::dom::checked_tag;

/// The props of [`Outlet`]. `Args` is that of its [`OutletKind`].
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct OutletProps<Args: PartialEq> {
    /// Tells apart several outlets of one kind.
    #[prop_or_default]
    pub name: AttrValue,
    /// Whether it shows all contents or the last.
    #[prop_or_default]
    pub mode: OutletMode,
    /// A value for pages to read with [`use_outlet`](super::use_outlet).
    #[prop_or_default]
    pub args: Option<Args>,
    /// Shown while there is no content.
    #[prop_or_default]
    pub fallback: Html,
    /// The name of the outlet's element, in place of `div`. The fallback is then its own children.
    #[prop_or_default]
    pub tag: Option<AttrValue>,
    /// The classes of the outlet's element.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the outlet's element.
    #[prop_or_default]
    pub attrs: Attrs,
}

/// The [`Outlet`] that shows [`HeaderContent`](super::HeaderContent).
pub type HeaderOutlet = Outlet<Header>;

/// An element in a layout that shows the [`Content`](super::Content)s of the same kind and name.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let layout = html! {
///     <header><HeaderOutlet class="actions" fallback={html! { "Nothing to do" }} /></header>
/// };
/// ```
///
/// Yew's server renderer gives the fallback, and this crate's gives the contents.
pub struct Outlet<K> {
    element: NodeRef,
    scope: Option<ScopeId>,
    args: SharedArgs,
    tag: Option<AttrValue>,
    kind: PhantomData<K>,
    #[cfg(feature = "inspector")]
    tracer: super::traced_channel::ChannelTracer,
}

impl<K: OutletKind> Component for Outlet<K> {
    type Message = ();
    type Properties = OutletProps<K::Args>;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            element: NodeRef::default(),
            scope: ScopeId::of(&ctx.link().clone().into()),
            args: SharedArgs(Rc::new(ctx.props().args.clone())),
            tag: checked_tag(&ctx.props().tag),
            kind: PhantomData,
            #[cfg(feature = "inspector")]
            tracer: super::inspect::tracer::<K>(ctx.link()),
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        if ctx.props().args != old.args {
            self.args = SharedArgs(Rc::new(ctx.props().args.clone()));
        }
        if ctx.props().tag != old.tag {
            self.tag = checked_tag(&ctx.props().tag);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let OutletProps { name, mode, fallback, class, attrs, .. } = ctx.props();
        let address = Address::new::<K>(name.clone(), self.scope.clone());
        let settings = OutletSettings { address, mode: *mode, args: self.args.clone() };
        let body = html! {
            <OutletBody {settings} element={&self.element} tag={&self.tag}
                fallback={fallback.clone()} />
        };
        attrs.apply_to_part(element(&self.tag, &self.element, class, body))
    }

    #[cfg(feature = "inspector")]
    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let address = Address::new::<K>(ctx.props().name.clone(), self.scope.clone());
        self.tracer.record_outlet(&address, &self.element, ctx.props().__trace);
    }
}

/// It is not generic, so that every kind of outlet shares its code.
fn element(tag: &Option<AttrValue>, node: &NodeRef, class: &Classes, body: Html) -> Html {
    let tag = tag.clone().unwrap_or(AttrValue::Static("div"));
    html! { <@{tag} ref={node} class={class.clone()}>{ body }</@> }
}
