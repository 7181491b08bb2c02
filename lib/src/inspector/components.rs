//! The two ways to mount the panel.

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::panel::Panel;
use super::shadow::Shadow;
use crate::trace::InspectorScope;

/// A button named "Inspect" in a corner of the page, which opens the inspector's panel.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::inspector::Inspector;
///
/// let page = html! { <><main>{ "The app" }</main><Inspector /></> };
/// ```
///
/// The server renders an empty element.
#[component]
pub fn Inspector() -> Html {
    html! { <Shadow><Panel is_floating=true scope={None::<InspectorScope>} /></Shadow> }
}

/// The props of [`InspectorPanel`].
#[props_table]
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct InspectorPanelProps {
    /// Lists only what is below a provider of this context. Without it, everything is listed.
    #[prop_or_default]
    pub scope: Option<InspectorScope>,
}

/// The inspector's panel as a block of the page, always open.
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::inspector::{InspectorPanel, InspectorScope};
///
/// #[component]
/// fn Preview() -> Html {
///     let scope = (*use_state(InspectorScope::default)).clone();
///     html! { <>
///         <ContextProvider<InspectorScope> context={scope.clone()}>
///             { "The part to inspect" }
///         </ContextProvider<InspectorScope>>
///         <InspectorPanel {scope} />
///     </> }
/// }
/// ```
///
/// The server renders an empty element.
#[doc = inspector_panel_props_table!()]
#[component]
pub fn InspectorPanel(props: &InspectorPanelProps) -> Html {
    html! { <Shadow><Panel is_floating=false scope={props.scope.clone()} /></Shadow> }
}
