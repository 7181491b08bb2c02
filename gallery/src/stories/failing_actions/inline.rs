use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::{use_invoices, CardProps};
use crate::kit::component;

#[component]
pub fn App() -> Html {
    let (invoices, server) = use_invoices();
    let errors = Menu::use_pending_actions(Menu::Shows::Errors);
    html! {
        <ContextProvider<Menu::PendingActions> context={&errors}>
            <div class="page">
                <ul class="cards">
                    for invoice in invoices {
                        <Card key={invoice} {invoice} server={server.clone()} />
                    }
                </ul>
                for action in errors.list() {
                    <div key={action.id()} class="toast" role="alert">
                        <p><b>{ action.subject() }</b>{ " " }{ action.error().unwrap_or_default() }</p>
                        { answers(&action, "Try again".into()) }
                    </div>
                }
            </div>
        </ContextProvider<Menu::PendingActions>>
    }
}

#[component]
fn Card(props: &CardProps) -> Html {
    let CardProps { invoice, server } = props.clone();
    let task = Menu::Task::from_async(async move || server.delete(invoice).await);
    let questions = Menu::use_pending_actions(Menu::Shows::QuestionsAndErrors);
    let errors = use_context::<Menu::PendingActions>().expect("App provides it");
    html! {
        <li class="card wrapping">
            { invoice }
            <ContextProvider<Menu::PendingActions> context={&questions}>
                // An error goes to the nearest provider that shows errors.
                <ContextProvider<Menu::PendingActions> context={errors}>
                    <Menu::Root label={invoice} subject={invoice}>
                        <Menu::Item confirm="Delete this invoice?" destructive=true {task}>
                            { "Delete" }
                        </Menu::Item>
                    </Menu::Root>
                </ContextProvider<Menu::PendingActions>>
            </ContextProvider<Menu::PendingActions>>
            for action in questions.list() {
                <div key={action.id()} class="question">
                    <p role="alert">{ action.question().unwrap_or_default() }</p>
                    { answers(&action, action.label()) }
                </div>
            }
        </li>
    }
}

fn answers(action: &Menu::PendingAction, confirm: AttrValue) -> Html {
    let is_running = action.is_running();
    html! {
        <div class="actions">
            <button onclick={action.dismiss().reform(|_| ())}>
                { if is_running { "Close" } else { "Cancel" } }
            </button>
            <button class="danger" aria-disabled={is_running.then_some("true")}
                onclick={action.confirm().reform(|_| ())}>
                { if is_running { "Deleting…".into() } else { confirm } }
            </button>
        </div>
    }
}
