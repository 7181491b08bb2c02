use std::marker::PhantomData;

use yew::prelude::*;

use super::address::Address;
use super::entries::ContentSettings;
use super::projection::Projection;
use super::scope::ScopeId;
use super::{Header, OutletKind};

/// The props of [`Content`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ContentProps {
    /// Which of the outlets of this kind shows it.
    #[prop_or_default]
    pub name: AttrValue,
    /// Lower comes first. Contents of equal order stand as they are written in the document.
    #[prop_or_default]
    pub order: i32,
    /// Shows the children here instead of in the outlet.
    #[prop_or_default]
    pub inline: bool,
    /// What to show.
    #[prop_or_default]
    pub children: Html,
}

/// [`Content`] for the [`HeaderOutlet`](super::HeaderOutlet).
pub type HeaderContent = Content<Header>;

/// Shows its children in the [`Outlet`](super::Outlet) of the same kind and name.
///
/// They stay part of the page: they have its state and contexts, their events bubble to it, and
/// they go when it goes.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let page = html! {
///     <HeaderContent order={1}><button>{ "Save" }</button></HeaderContent>
/// };
/// ```
///
/// The server renders a hidden anchor only. The children mount after hydration.
pub struct Content<K> {
    anchor: NodeRef,
    scope: Option<ScopeId>,
    kind: PhantomData<K>,
}

impl<K: OutletKind> Component for Content<K> {
    type Message = ();
    type Properties = ContentProps;

    fn create(ctx: &Context<Self>) -> Self {
        let scope = ScopeId::around(ctx.link().clone().into());
        Self { anchor: NodeRef::default(), scope, kind: PhantomData }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        anchored(ctx.props(), Address::new::<K>(&ctx.props().name, &self.scope), &self.anchor)
    }
}

fn anchored(props: &ContentProps, address: Address, anchor: &NodeRef) -> Html {
    let settings = ContentSettings { address, order: props.order, inline: props.inline };
    html! {
        <span ref={anchor} hidden={!props.inline}>
            <Projection {settings} {anchor} children={props.children.clone()} />
        </span>
    }
}
