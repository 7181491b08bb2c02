use std::cmp::Ordering;
use std::rc::Rc;

use yew::html::AnyScope;
use yew::prelude::*;
use yew_composition_macros::props_table;

use crate::placeholder::or_placeholder;

/// The identity of one mounted [`OutletScope`].
#[derive(Clone, Default)]
pub(crate) struct ScopeId(Rc<()>);

impl ScopeId {
    /// The nearest scope around `component`. A component's scope never changes, so there is nothing
    /// to subscribe to.
    pub fn of(component: &AnyScope) -> Option<Self> {
        let provider = component.find_parent_scope::<OutletScope>()?;
        let id = provider.get_component()?.id.clone();
        Some(id)
    }
}

impl PartialEq for ScopeId {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for ScopeId {}

impl Ord for ScopeId {
    fn cmp(&self, other: &Self) -> Ordering {
        Rc::as_ptr(&self.0).cmp(&Rc::as_ptr(&other.0))
    }
}

impl PartialOrd for ScopeId {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The props of [`OutletScope`].
#[props_table]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct OutletScopeProps {
    /// The subtree that gets its own outlets.
    #[prop_or_default]
    pub children: Html,
}

/// Gives a subtree its own set of outlets.
///
/// A [`Content`](super::Content) inside the scope reaches only outlets inside the scope, and a
/// content outside reaches none of them. Use a scope to show a page in a dialog or a preview
/// without changing the app's header. [Published values](crate::publish), titles and head contents
/// do not leave a scope either. A scope adds no element.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// let panel = html! {
///     <OutletScope>
///         <HeaderOutlet />
///         <HeaderContent>{ "Shown in this panel, not in the app's header" }</HeaderContent>
///     </OutletScope>
/// };
/// ```
///
/// # Server rendering
///
/// The renderers in [`server`](crate::server) keep scopes apart, as the browser does.
#[doc = outlet_scope_props_table!()]
pub struct OutletScope {
    id: ScopeId,
}

impl Component for OutletScope {
    type Message = ();
    type Properties = OutletScopeProps;

    fn create(_: &Context<Self>) -> Self {
        Self { id: ScopeId::default() }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        // Hooks cannot look for an ancestor component, so they find the id in a context.
        html! {
            <ContextProvider<ScopeId> context={self.id.clone()}>
                { or_placeholder(ctx.props().children.clone()) }
            </ContextProvider<ScopeId>>
        }
    }
}
