use yew::platform::spawn_local;
use yew::prelude::*;
use yew_composition::prelude::*;

use super::shared::{use_invoices, CardProps};
use crate::kit::component;
use crate::stories::forms::Dialog;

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
    let (is_open, is_running) = (use_state(|| false), use_state(|| false));
    let error = use_state(|| None);
    let ask = use_callback((is_open.setter(), error.setter()), |(), (is_open, error)| {
        error.set(None);
        is_open.set(true);
    });
    let onclose = use_callback(is_open.setter(), |(), is_open| is_open.set(false));
    let busy = *is_running;
    let delete = {
        let (is_open, error) = (is_open.clone(), error.clone());
        move || async move {
            is_running.set(true);
            error.set(None);
            let result = server.delete(invoice).await;
            is_running.set(false);
            is_open.set(result.is_err());
            error.set(result.err());
        }
    };
    let onclick = move |_| {
        if !busy {
            spawn_local(delete.clone()());
        }
    };
    let aria_busy = busy.then_some("true");
    html! {
        <li class="card">
            { invoice }
            <Menu::Root label={invoice} attrs={attrs! { aria-busy={aria_busy} }}>
                <Menu::Item destructive=true {busy} onselect={ask}>{ "Delete" }</Menu::Item>
            </Menu::Root>
            if *is_open {
                <Dialog label="Delete this invoice?" {onclose}>
                    <form method="dialog">
                        if let Some(error) = *error { <p class="note" role="alert">{ error }</p> }
                        <div class="actions">
                            <button>{ if busy { "Close" } else { "Cancel" } }</button>
                            <button type="button" class="danger" aria-disabled={aria_busy} {onclick}>
                                { if busy { "Deleting…" } else if error.is_some() { "Try again" } else { "Delete" } }
                            </button>
                        </div>
                    </form>
                </Dialog>
            }
        </li>
    }
}
