//! The component that most tests compose.

use tests::Log;
use yew::prelude::*;
use yew_composition::prelude::*;

#[derive(Clone, PartialEq, Properties, Compose)]
pub struct BadgeProps {
    #[compose(own)]
    pub id: AttrValue,
    #[prop_or("new".into())]
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    #[compose(sum)]
    pub count: i32,
    #[prop_or(true)]
    pub enabled: bool,
    #[prop_or(Some("hint".into()))]
    pub title: Option<AttrValue>,
    #[prop_or_default]
    pub onclick: Callback<MouseEvent>,
    /// Gets the id on every render.
    #[prop_or_default]
    pub renders: Option<Log>,
    #[prop_or_default]
    pub children: Html,
}

/// Shows its label, count and children, as in `new3!`.
#[component]
pub fn BadgeView(props: &BadgeProps) -> Html {
    let BadgeProps { id, label, class, count, enabled, title, onclick, renders, children } = props;
    if let Some(renders) = renders {
        renders.push(id.as_str());
    }
    html! {
        <b {id} {class} title={title.clone()} {onclick} data-enabled={enabled.to_string()}>
            { label }{ count }{ children.clone() }
        </b>
    }
}

composable!(pub Badge = BadgeView);
