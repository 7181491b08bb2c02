use std::rc::Rc;

use yew::prelude::*;

use super::address::Address;
use super::entries::{OutletSettings, SharedArgs};
use super::scope::ScopeId;
use super::slot::Slot;
use super::{Header, OutletKind, OutletMode};
use crate::attrs::Attrs;
use crate::dom::{checked_tag, retag};

/// The props of [`Outlet`]. `Args` is that of its [`OutletKind`].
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
    kind: std::marker::PhantomData<K>,
}

impl<K: OutletKind> Component for Outlet<K> {
    type Message = ();
    type Properties = OutletProps<K::Args>;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            element: NodeRef::default(),
            scope: ScopeId::around(ctx.link().clone().into()),
            args: SharedArgs(Rc::new(ctx.props().args.clone())),
            tag: checked_tag(&ctx.props().tag),
            kind: std::marker::PhantomData,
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
        let address = Address::new::<K>(name, &self.scope);
        let settings = OutletSettings { address, mode: *mode, args: self.args.clone() };
        let slot = html! {
            <Slot {settings} element={&self.element} wraps_fallback={self.tag.is_none()}
                fallback={fallback.clone()} />
        };
        attrs.apply_to_part(element(&self.tag, &self.element, class, slot))
    }
}

fn element(tag: &Option<AttrValue>, node: &NodeRef, class: &Classes, slot: Html) -> Html {
    let element = html! { <div ref={node} class={class.clone()}>{ slot }</div> };
    match tag {
        Some(tag) => retag(element, tag.clone()).into(),
        None => element,
    }
}
