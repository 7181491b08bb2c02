//! Markup that is the same in both versions.

use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use super::services::*;
use crate::kit::component;

pub fn sections() -> Html {
    html! {
        <nav class="page" aria-label="Sections">
            <Link<Route> to={Route::Team}>{ "Team" }</Link<Route>>
            <Link<Route> to={Route::Billing}>{ "Billing" }</Link<Route>>
        </nav>
    }
}

pub fn tabs(open: &TeamRoute) -> Html {
    let tab = |to: TeamRoute, text: &str| match to == *open {
        true => html! { <span class="tag" aria-current="page">{ text }</span> },
        false => html! { <Link<TeamRoute> {to}>{ text }</Link<TeamRoute>> },
    };
    html! {
        <nav aria-label="Team">
            { tab(TeamRoute::Members, "Members") }{ tab(TeamRoute::Invitations, "Invitations") }
        </nav>
    }
}

/// Every column except the actions column.
pub fn columns(pins: &[u32]) -> Vec<Column<Member>> {
    let pins = pins.to_vec();
    let name = move |member: &Member| {
        html! { format!("{}{}", if pins.contains(&member.id) { "★ " } else { "" }, member.name) }
    };
    vec![Column::new("Name", name), Column::new("Role", |member: &Member| html! { member.role })]
}

pub fn menu_label(member: Rc<Member>) -> AttrValue {
    format!("Actions for {}", member.name).into()
}

pub fn unpin_button(pins: &UseStateHandle<Vec<u32>>) -> Html {
    let (is_needed, pins) = (!pins.is_empty(), pins.setter());
    html! { if is_needed { <button onclick={move |_| pins.set(Vec::new())}>{ "Unpin all" }</button> } }
}

#[component]
pub fn Seats() -> Html {
    let (store, Plan { seats }) = (use_service::<Store>(), use_service());
    html! { <p>{ format!("{} of {seats} seats are taken.", store.0.len()) }</p> }
}

#[component]
pub fn Toasts() -> Html {
    let Toast(toast) = use_service();
    html! { <div role="status">if let Some(text) = *toast { <p class="note">{ text }</p> }</div> }
}
