use std::rc::Rc;

use yew::prelude::*;

use super::address::Address;
use super::entries::{OutletSettings, SharedArgs};
use super::scope::ScopeId;
use super::slot::Slot;
use super::{Header, OutletKind, OutletMode};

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
    /// Shown while there is no content, and on the server.
    #[prop_or_default]
    pub fallback: Html,
    /// The classes of the outlet's `<div>`.
    #[prop_or_default]
    pub class: Classes,
}

/// The [`Outlet`] that shows [`HeaderContent`](super::HeaderContent).
pub type HeaderOutlet = Outlet<Header>;

/// A `<div>` in a layout that shows the [`Content`](super::Content)s of the same kind and name.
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
/// The server renders the fallback.
pub struct Outlet<K> {
    element: NodeRef,
    scope: Option<ScopeId>,
    args: SharedArgs,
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
            kind: std::marker::PhantomData,
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        if ctx.props().args != old.args {
            self.args = SharedArgs(Rc::new(ctx.props().args.clone()));
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let OutletProps { name, mode, fallback, class, .. } = ctx.props();
        let address = Address::new::<K>(name, &self.scope);
        let settings = OutletSettings { address, mode: *mode, args: self.args.clone() };
        html! {
            <div ref={&self.element} class={class.clone()}>
                <Slot {settings} element={&self.element} fallback={fallback.clone()} />
            </div>
        }
    }
}
