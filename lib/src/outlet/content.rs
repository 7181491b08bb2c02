use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::{Key, VTag};

use super::address::Address;
use super::entries::ContentSettings;
use super::projection::Projection;
use super::scope::ScopeId;
use super::{Header, OutletKind};
use crate::attrs::Attrs;
use crate::dom::checked_tag;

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
    /// The name of an element to hold the children, which is then a child of the outlet and a box of
    /// its own. Another name mounts the children anew.
    #[prop_or_default]
    pub tag: Option<AttrValue>,
    /// The classes of that element.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for that element.
    #[prop_or_default]
    pub attrs: Attrs,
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
/// Yew's server renderer gives a hidden anchor only, and this crate's fills the outlet.
pub struct Content<K> {
    anchor: NodeRef,
    scope: Option<ScopeId>,
    tag: Option<AttrValue>,
    kind: PhantomData<K>,
}

impl<K: OutletKind> Component for Content<K> {
    type Message = ();
    type Properties = ContentProps;

    fn create(ctx: &Context<Self>) -> Self {
        let scope = ScopeId::around(ctx.link().clone().into());
        let tag = checked_tag(&ctx.props().tag);
        Self { anchor: NodeRef::default(), scope, tag, kind: PhantomData }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &ContentProps) -> bool {
        if ctx.props().tag != old.tag {
            self.tag = checked_tag(&ctx.props().tag);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let address = Address::new::<K>(&ctx.props().name, &self.scope);
        let anchor = anchored(ctx.props(), address, &self.tag, &self.anchor);
        #[cfg(feature = "ssr")]
        if ctx.props().inline && super::prerender::Prerender::around(ctx.link()).is_some() {
            return crate::__attrs! { style="display:contents" }.apply_to_part(anchor);
        }
        anchor
    }
}

fn anchored(
    props: &ContentProps,
    address: Address,
    tag: &Option<AttrValue>,
    anchor: &NodeRef,
) -> Html {
    let ContentProps { order, inline, class, attrs, children, .. } = props;
    let settings = ContentSettings { address, order: *order, inline: *inline };
    let mut element = html! {
        <span ref={anchor} hidden={!inline}>
            <Projection {settings} {anchor} {tag} {class} {attrs} children={children.clone()} />
        </span>
    };
    // A portal cannot change its host, so another tag needs another anchor.
    if let (Html::VTag(element), Some(tag)) = (&mut element, tag) {
        Rc::get_mut(element).into_iter().for_each(|it: &mut VTag| it.key = Some(Key::from(&**tag)));
    }
    // Yew carries the events of the children from the host to the anchor.
    attrs.listeners_on(element)
}
