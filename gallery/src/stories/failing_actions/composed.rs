use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::{use_invoices, CardProps};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let (invoices, server) = use_invoices();
    html! {
        <div class="page"><ul class="cards">
            for invoice in invoices {
                <Card key={invoice} {invoice} server={server.clone()} />
            }
        </ul></div>
    }
}

#[component]
fn Card(props: &CardProps) -> Html {
    let CardProps { invoice, server } = props.clone();
    let task = Menu::Task::from_async(async move || server.delete(invoice).await);
    html! {
        <li class="card">
            { invoice }
            <Menu::Root label={invoice} subject={invoice}>
                <Menu::Item confirm="Delete this invoice?" destructive=true {task}>
                    { "Delete" }
                </Menu::Item>
            </Menu::Root>
        </li>
    }
}
