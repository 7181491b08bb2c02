//! Shows the errors that come after their dialog, row or page has gone.

use yew::html::ChildrenProps;
use yew::prelude::*;
use yew_composition::prelude::*;

use crate::button::Button;
use crate::store::Store;

#[component]
pub fn Toasts(props: &ChildrenProps) -> Html {
    let errors = Menu::use_pending_actions(Menu::Shows::Errors);
    html! {
        <ContextProvider<Menu::PendingActions> context={&errors}>
            { props.children.clone() }
            <section aria-label="Failed actions" aria-live="assertive" class="fixed end-4 bottom-4 grid w-80 max-w-[calc(100%-2rem)] gap-2">
                for action in errors.list() { <Toast key={action.id()} action={&action} /> }
            </section>
        </ContextProvider<Menu::PendingActions>>
    }
}

#[derive(PartialEq, Properties)]
struct ToastProps {
    action: Menu::PendingAction,
}

#[component]
fn Toast(ToastProps { action }: &ToastProps) -> Html {
    let projects = use_context::<Store>().expect("the app provides it").projects();
    let project = projects.iter().find(|project| action.subject() == project.id.to_string());
    let name = project.map_or("project", |project| &project.name);
    html! {
        <div class="toast grid gap-2 rounded-lg border border-red-500/50 bg-[Canvas] p-3 shadow-lg">
            <p><strong class="block">{ format!("{} {name}", action.label()) }</strong>{ action.error().unwrap_or_default() }</p>
            <div class="flex justify-end gap-2">
                <Button onclick={action.dismiss()}>{ "Dismiss" }</Button>
                <Button onclick={action.confirm()} loading={action.is_running()}>{ "Try again" }</Button>
            </div>
        </div>
    }
}
