use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use super::crumbs::{crumb, Crumbs};
use super::team::Team;
use crate::kit::component;
use crate::stories::whole_app::services::*;
use crate::stories::whole_app::views::*;

#[component]
pub fn Layout() -> Html {
    let Theme(theme) = use_service();
    let page = match use_route() {
        Some(Route::Billing) => html! { <>{ crumb("Billing") }<Seats /></> },
        _ => html! { <Team /> },
    };
    html! {
        <>
            <header class={theme}>
                <Outlet<Crumbs> tag="ol" class="crumbs" />
                <HeaderOutlet class="actions" />
            </header>
            { crumb("Admin") }
            { sections() }
            <div class="page">{ page }<Toasts /></div>
        </>
    }
}
