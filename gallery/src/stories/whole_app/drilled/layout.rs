use yew::prelude::*;
use yew_router::prelude::*;

use super::header::{use_header, Header, Levels};
use super::items::RowItems;
use super::team::Team;
use crate::kit::component;
use crate::stories::whole_app::services::*;
use crate::stories::whole_app::views::*;

#[derive(PartialEq, Properties)]
pub struct LayoutProps {
    pub items: RowItems,
}

#[component]
pub fn Layout(props: &LayoutProps) -> Html {
    let Theme(theme) = use_service();
    let levels = use_reducer(Levels::default);
    let page = match use_route() {
        Some(Route::Billing) => html! { <Billing header={levels.dispatcher()} /> },
        _ => html! { <Team header={levels.dispatcher()} items={&props.items} /> },
    };
    html! {
        <>
            <header class={theme}>
                <ol class="crumbs">
                    <li>{ "Admin" }</li>
                    for crumb in levels.0.iter().flat_map(|it| &it.0) { <li>{ crumb }</li> }
                </ol>
                <div class="actions">{ for levels.0.iter().map(|it| it.1.clone()) }</div>
            </header>
            { sections() }
            <div class="page">{ page }<Toasts /></div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct BillingProps {
    header: Header,
}

#[component]
fn Billing(props: &BillingProps) -> Html {
    use_header(&props.header, 0, Some("Billing".into()), Html::default());
    html! { <Seats /> }
}
