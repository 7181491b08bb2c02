use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;

use super::address::Address;
use super::entries::{Placement, SourceSettings};
use super::portal::ContentPortal;
use super::scope::ScopeId;
use super::{Header, OutletKind};
use crate::attrs::Attrs;
use crate::dom::{checked_tag, Namespace};

/// The props of [`Content`].
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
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
    anchor: Anchor,
    scope: Option<ScopeId>,
    kind: PhantomData<K>,
    #[cfg(feature = "inspector")]
    tracer: super::traced_channel::ChannelTracer,
}

impl<K: OutletKind> Component for Content<K> {
    type Message = ();
    type Properties = ContentProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            anchor: Anchor::new(&ctx.props().tag, ctx.link().callback(|()| ())),
            scope: ScopeId::of(&ctx.link().clone().into()),
            kind: PhantomData,
            #[cfg(feature = "inspector")]
            tracer: super::inspect::tracer::<K>(ctx.link()),
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &ContentProps) -> bool {
        if ctx.props().tag != old.tag {
            self.anchor = Anchor::new(&ctx.props().tag, ctx.link().callback(|()| ()));
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        let address = Address::new::<K>(props.name.clone(), self.scope.clone());
        let anchor = self.anchor.view(props, address);
        #[cfg(feature = "ssr")]
        if props.inline
            && self.anchor.namespace.get() == Namespace::Html
            && super::prerender::Prerender::of(ctx.link()).is_some()
        {
            return crate::__attrs! { style="display:contents" }.apply_to_part(anchor);
        }
        anchor
    }

    #[cfg(feature = "inspector")]
    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let address = Address::new::<K>(ctx.props().name.clone(), self.scope.clone());
        self.tracer.record_source(&address, &self.anchor.element, ctx.props().__trace);
    }
}

/// The hidden element that stays where a content is written. It is not generic, so that every kind
/// of content shares its code.
struct Anchor {
    element: NodeRef,
    tag: Option<AttrValue>,
    /// The namespace to create the children in. It is a guess by `tag` until they are first shown.
    namespace: Rc<Cell<Namespace>>,
    onnamespace: Callback<Namespace>,
}

impl Anchor {
    fn new(tag: &Option<AttrValue>, rerender: Callback<()>) -> Self {
        let tag = checked_tag(tag);
        let namespace = Rc::new(Cell::new(Namespace::of_tag(tag.as_deref())));
        let current = namespace.clone();
        let onnamespace = rerender.reform(move |needed| current.set(needed));
        Self { element: NodeRef::default(), tag, namespace, onnamespace }
    }

    fn view(&self, props: &ContentProps, address: Address) -> Html {
        let ContentProps { order, inline, class, attrs, children, .. } = props;
        let Self { element, tag, onnamespace, .. } = self;
        let placement = if *inline { Placement::Inline } else { Placement::Outlet };
        let settings = SourceSettings { address, order: *order, placement };
        let namespace = self.namespace.get();
        // A portal cannot change its host. So another tag or namespace gives the anchor another key
        // or name, and Yew mounts the portal again.
        let key = tag.as_deref().unwrap_or_default();
        // Yew carries the events of the children from the host to the anchor.
        attrs.listeners_on(html! {
            <@{namespace.group_tag().unwrap_or("span")} {key} ref={element} hidden={!inline}>
                <ContentPortal {settings} anchor={element} {tag} {namespace} {onnamespace} {class}
                    {attrs} children={children.clone()} />
            </@>
        })
    }
}
