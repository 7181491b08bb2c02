use yew::prelude::*;

use super::SHOW_IDS;
use crate::kit::use_control;

/// What the tooltip hook returns: the tooltip's markup, and listeners for its trigger.
pub struct Tooltip {
    pub id: &'static str,
    pub view: Html,
    pub onfocus: Callback<FocusEvent>,
    pub onblur: Callback<FocusEvent>,
    pub onmouseenter: Callback<MouseEvent>,
    pub onmouseleave: Callback<MouseEvent>,
}

#[hook]
pub fn use_tooltip(id: &'static str) -> Tooltip {
    let is_shown = use_state_eq(|| false);
    Tooltip {
        id,
        view: html! { <p {id} role="tooltip" hidden={!*is_shown}>{ "Everyone can read it at once." }</p> },
        onfocus: use_callback(is_shown.setter(), |_, is_shown| is_shown.set(true)),
        onblur: use_callback(is_shown.setter(), |_, is_shown| is_shown.set(false)),
        onmouseenter: use_callback(is_shown.setter(), |_, is_shown| is_shown.set(true)),
        onmouseleave: use_callback(is_shown.setter(), |_, is_shown| is_shown.set(false)),
    }
}

#[hook]
pub fn use_page_class() -> Classes {
    let shows_ids = use_control(SHOW_IDS);
    classes!("page", shows_ids.then_some("show-ids"))
}
