use yew::prelude::*;
use yew_composition_macros::props_table;

use super::document::follow_head_contents;
use super::rules::head_address;
use crate::outlet::{registry, Address, ContentPortal, Placement, ScopeId, SourceSettings};

/// The props of [`PageTitle`].
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct PageTitleProps {
    /// The title, as plain text. It may be empty.
    pub text: AttrValue,
    /// The title with the highest order is used. Among titles with equal order, the last one in the
    /// document is used.
    #[prop_or_default]
    pub order: i32,
}

/// Sets the document's title while the component is mounted.
///
/// If several titles are mounted, the last one is used. So a layout can set a default title, and
/// each page can override it. When the last `PageTitle` unmounts, the document's original title
/// returns.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let page = html! { <PageTitle text="Users · Admin" /> };
/// ```
///
/// # Server rendering
///
/// The `render_page` method of the renderers in [`server`](crate::server) returns the title as part
/// of the head.
#[doc = page_title_props_table!()]
#[component]
pub fn PageTitle(props: &PageTitleProps) -> Html {
    let children = html! { <title>{ &props.text }</title> };
    let content = yew::props!(HeadContentProps { order: props.order, children });
    #[cfg(feature = "inspector")]
    let content = HeadContentProps { __trace: props.__trace, ..content };
    html! { <HeadContent ..content /> }
}

/// The props of [`HeadContent`].
#[props_table]
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct HeadContentProps {
    /// Contents with a lower order come first, so a higher order overrides a lower one. Contents
    /// with equal order follow their position in the document.
    #[prop_or_default]
    pub order: i32,
    /// Elements such as `<meta>` and `<link>`, or components that render such elements.
    #[prop_or_default]
    pub children: Html,
}

/// Puts its children in the document's `<head>` while the component is mounted.
///
/// The children may be `<base>`, `<link>`, `<meta>`, `<noscript>`, `<script>`, `<style>`,
/// `<template>` and `<title>` elements. A later `<meta>` replaces an earlier one with the same
/// `name` or `property`, so a page can override its layout's description. The [guide](crate::head)
/// has all the rules.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let page = html! {
///     <HeadContent><meta name="description" content="Everyone who can sign in" /></HeadContent>
/// };
/// ```
///
/// # Server rendering
///
/// The `render_page` method of the renderers in [`server`](crate::server) returns the children as
/// part of the head. Hydration adopts those elements, so nothing is fetched twice.
#[doc = head_content_props_table!()]
pub struct HeadContent {
    address: Address,
    anchor: NodeRef,
    #[cfg(feature = "inspector")]
    tracer: crate::outlet::traced_channel::ChannelTracer,
}

impl Component for HeadContent {
    type Message = ();
    type Properties = HeadContentProps;

    fn create(ctx: &Context<Self>) -> Self {
        let address = head_address(ScopeId::of(&ctx.link().clone().into()));
        Self {
            address,
            anchor: NodeRef::default(),
            #[cfg(feature = "inspector")]
            tracer: super::inspect::tracer(ctx.link()),
        }
    }

    fn changed(&mut self, _: &Context<Self>, _: &HeadContentProps) -> bool {
        registry::edit(&self.address);
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let HeadContentProps { order, children, .. } = ctx.props();
        let address = self.address.clone();
        let settings = SourceSettings { address, order: *order, placement: Placement::Detached };
        html! {
            <span ref={&self.anchor} hidden=true>
                <ContentPortal {settings} anchor={&self.anchor} children={children.clone()} />
            </span>
        }
    }

    /// The children have rendered by now, and the page's effects have yet to read the title.
    fn rendered(&mut self, _ctx: &Context<Self>, _: bool) {
        follow_head_contents();
        registry::update(&self.address);
        #[cfg(feature = "inspector")]
        self.tracer.record_source(&self.address, &self.anchor, _ctx.props().__trace);
    }
}
