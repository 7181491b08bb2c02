use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::address::Address;
use super::entries::{OutletSettings, SharedArgs};
use super::outlet_body::OutletBody;
use super::scope::ScopeId;
use super::{Header, OutletKind, OutletMode};
use crate::attrs::Attrs;
use crate::dom::checked_tag;

/// The props of [`Outlet`]. `Args` is the [`OutletKind::Args`] of the outlet's kind.
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct OutletProps<Args: PartialEq> {
    /// Tells apart several outlets of one kind. The outlet shows the contents that have the same
    /// `name`.
    #[prop_or_default]
    pub name: AttrValue,
    /// Whether the outlet shows all its contents, or only the last one. The default is
    /// `OutletMode::Append`.
    #[prop_or_default]
    pub mode: OutletMode,
    /// A value that pages can read with [`use_outlet`](super::use_outlet).
    #[prop_or_default]
    pub args: Option<Args>,
    /// The markup to show while there is no content.
    #[prop_or_default]
    pub fallback: Html,
    /// The tag name of the outlet's element. With a tag, the fallback's nodes are direct children
    /// of that element. The default is `div`.
    #[prop_or_default]
    pub tag: Option<AttrValue>,
    /// Classes for the outlet's element.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the outlet's element.
    #[prop_or_default]
    pub attrs: Attrs,
}

/// Marks the place in a layout where each page's [`HeaderContent`](super::HeaderContent) is shown.
///
/// This is an [`Outlet`] of the ready-made kind [`Header`]. It needs no provider.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn layout(page: Html) -> Html {
///     html! {
///         <>
///             <header><HeaderOutlet class="actions" fallback="Nothing to do" /></header>
///             <main>{ page }</main>
///         </>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The renderers in [`server`](crate::server) fill the outlet with its contents. Yew's own
/// renderers show the fallback.
#[doc = outlet_props_table!()]
pub type HeaderOutlet = Outlet<Header>;

/// Marks the place in a layout where the [`Content`](super::Content)s of the same kind and name are
/// shown.
///
/// The outlet is one element, and needs no provider. Outlets and contents can be anywhere in the
/// component tree, and can mount in any order. If two outlets have the same kind and name, the
/// newer outlet shows the contents.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct StatusBar;
///
/// impl OutletKind for StatusBar {
///     type Args = ();
/// }
///
/// let layout = html! { <Outlet<StatusBar> tag="footer" fallback="Ready" /> };
/// ```
///
/// # Server rendering
///
/// The renderers in [`server`](crate::server) fill the outlet with its contents. Yew's own
/// renderers show the fallback.
#[doc = outlet_props_table!()]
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

/// This function is not generic, so that every kind of outlet shares one copy of the code.
fn element(tag: &Option<AttrValue>, node: &NodeRef, class: &Classes, body: Html) -> Html {
    let tag = tag.clone().unwrap_or(AttrValue::Static("div"));
    html! { <@{tag} ref={node} class={class.clone()}>{ body }</@> }
}
