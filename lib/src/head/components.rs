use yew::prelude::*;

use super::document::follow_head_contents;
use super::rules::head_address;
use crate::outlet::{registry, Address, ContentPortal, Placement, ScopeId, SourceSettings};

/// The props of [`PageTitle`].
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct PageTitleProps {
    /// The title. It may be empty.
    pub text: AttrValue,
    /// The highest order wins. Of titles with equal order, the last in the document does.
    #[prop_or_default]
    pub order: i32,
}

/// Sets the document's title, for as long as it is mounted and no later one is.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let page = html! { <PageTitle text="Users · Admin" /> };
/// ```
///
/// On the server, `render_page` of this crate's renderers puts the title in the head.
#[component]
pub fn PageTitle(props: &PageTitleProps) -> Html {
    let children = html! { <title>{ &props.text }</title> };
    let content = yew::props!(HeadContentProps { order: props.order, children });
    #[cfg(feature = "inspector")]
    let content = HeadContentProps { __trace: props.__trace, ..content };
    html! { <HeadContent ..content /> }
}

/// The props of [`HeadContent`].
#[cfg_attr(feature = "inspector", crate::trace::generated::traced)]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct HeadContentProps {
    /// Lower comes first. Contents of equal order stand as they are written in the document.
    #[prop_or_default]
    pub order: i32,
    /// Elements such as `<meta>` and `<link>`, or components that render them.
    #[prop_or_default]
    pub children: Html,
}

/// Puts its children in the document's `<head>`, for as long as it is mounted.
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
/// On the server, `render_page` of this crate's renderers puts them in the head.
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
