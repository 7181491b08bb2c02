use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::address::Address;
use super::entries::{Placement, SourceSettings};
use super::portal::ContentPortal;
use super::scope::ScopeId;
use super::{Header, OutletKind};
use crate::attrs::Attrs;
use crate::dom::{checked_tag, Namespace};

/// The props of [`Content`].
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ContentProps {
    /// The `name` of the outlet that shows this content.
    #[prop_or_default]
    pub name: AttrValue,
    /// Contents with a lower order come first. Contents with equal order follow their position in
    /// the document.
    #[prop_or_default]
    pub order: i32,
    /// Shows the children where they are written, instead of in the outlet.
    #[prop_or_default]
    pub inline: bool,
    /// The tag name of an element around the children, such as `li` in an outlet that is a list.
    /// Without a tag, the children are laid out as the outlet's own. Changing the tag mounts the
    /// children again.
    #[prop_or_default]
    pub tag: Option<AttrValue>,
    /// Classes for the element that `tag` names.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the element that `tag` names.
    #[prop_or_default]
    pub attrs: Attrs,
    /// The markup to show in the outlet.
    #[prop_or_default]
    pub children: Html,
}

/// Shows its children in the layout's [`HeaderOutlet`](super::HeaderOutlet).
///
/// This is a [`Content`] of the ready-made kind [`Header`]. The children keep the page's state and
/// contexts, and unmount with the page.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn editor(onsave: Callback<MouseEvent>) -> Html {
///     html! {
///         <>
///             <HeaderContent><button onclick={onsave}>{ "Save" }</button></HeaderContent>
///             <textarea />
///         </>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The renderers in [`server`](crate::server) put the children in the outlet. Yew's own renderers
/// leave the children out.
#[doc = content_props_table!()]
pub type HeaderContent = Content<Header>;

/// Shows its children in the [`Outlet`](super::Outlet) of the same kind and name.
///
/// The children remain part of the page that writes them. They have the page's state and contexts,
/// their events bubble to the page, and they unmount with the page. A form control belongs to the
/// `<form>` that the content is written in. While no outlet is mounted, the children keep their
/// state and are not shown.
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
/// let page = html! { <Content<StatusBar> order={1}>{ "3 selected" }</Content<StatusBar>> };
/// ```
///
/// # Server rendering
///
/// The renderers in [`server`](crate::server) put the children in the outlet. Yew's own renderers
/// leave the children out.
#[doc = content_props_table!()]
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

/// The hidden element that stays where a content is written. This type is not generic, so that
/// every kind of content shares one copy of the code.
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
