use yew::prelude::*;
use yew_composition_macros::props_table;

use super::list::Providers;
use crate::placeholder::or_placeholder;

/// The props of [`ContextComposer`].
#[props_table]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ContextComposerProps {
    /// The providers to nest, outermost first. Make the list with [`providers!`](crate::providers).
    pub contexts: Providers,
    /// The part of the app that gets the contexts.
    #[prop_or_default]
    pub children: Html,
}

/// Nests a flat list of context providers around its children.
///
/// The first provider is the outermost. The DOM, the contexts and the renders are the same as with
/// providers that are nested by hand. The [guide](crate::composer) shows how to share a list
/// between an app and its tests.
///
/// # Example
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
/// # Server rendering
///
/// The HTML is the same as with providers that are nested by hand.
#[doc = context_composer_props_table!()]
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
