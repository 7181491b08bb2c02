use yew::prelude::*;

/// The props of [`Separator`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct SeparatorProps {
    /// Classes for the line.
    #[prop_or_default]
    pub class: Classes,
}

/// A line between items.
#[component]
pub fn Separator(props: &SeparatorProps) -> Html {
    html! { <div class={classes!("yc-menu-separator", props.class.clone())} role="separator" /> }
}
