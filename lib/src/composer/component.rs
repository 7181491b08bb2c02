use yew::prelude::*;

use super::list::Providers;
use crate::placeholder::or_placeholder;

/// The props of [`ContextComposer`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ContextComposerProps {
    /// The providers, outermost first.
    pub contexts: Providers,
    /// What they provide for.
    #[prop_or_default]
    pub children: Html,
}

/// Nests a flat list of providers around its children.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Theme(&'static str);
///
/// let app = html! {
///     <ContextComposer contexts={providers![Theme("dark"), <Suspense />]}>
///         { "The app" }
///     </ContextComposer>
/// };
/// ```
///
/// The server renders what nesting by hand would.
pub struct ContextComposer(());

impl Component for ContextComposer {
    type Message = ();
    type Properties = ContextComposerProps;

    fn create(_: &Context<Self>) -> Self {
        Self(())
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        ctx.props().contexts.wrap(or_placeholder(ctx.props().children.clone()))
    }
}
