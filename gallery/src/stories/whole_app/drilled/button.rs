use yew::prelude::*;

use crate::kit::component;
use crate::stories::button::PlainButton;
use crate::stories::whole_app::services::*;

#[derive(PartialEq, Properties)]
pub struct TeamButtonProps {
    pub label: AttrValue,
    #[prop_or("medium".into())]
    pub size: AttrValue,
}

/// A button that is tracked, and that only an owner may press.
#[component]
pub fn TeamButton(TeamButtonProps { label, size }: &TeamButtonProps) -> Html {
    let (Session { is_owner }, Analytics(onpress)) = (use_service(), use_service());
    html! { <PlainButton {label} {size} disabled={!is_owner} {onpress} /> }
}
