use yew::prelude::*;

use crate::attrs::Attrs;
use crate::menu::look::with_class;

/// The props of [`Separator`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct SeparatorProps {
    /// Classes for the line.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the line.
    #[prop_or_default]
    pub attrs: Attrs,
}

/// A line between items.
#[component]
pub fn Separator(props: &SeparatorProps) -> Html {
    let class = with_class("yc-menu-separator", &props.class);
    props.attrs.apply_to_part(html! { <div {class} role="separator" /> })
}
