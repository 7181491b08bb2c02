mod crumbs;
mod edit;
mod layout;
mod members;
mod team;

use yew::prelude::*;
use yew_composition::prelude::*;

use self::layout::Layout;
use crate::kit::component;
use crate::stories::button::Button;
use crate::stories::whole_app::services::*;

#[component]
pub fn App() -> Html {
    let (store, session, theme, plan, toast, analytics) = use_services();
    let (copy, track) = (copy_link(&analytics), analytics.0.clone());
    let render = move |actions: RowActions<Member>| actions.item("Copy link", copy.clone());
    let contexts = providers![
        store,
        session,
        theme,
        plan,
        toast,
        analytics,
        <Button::Provider onpress={track} />,
        <TableActionsProvider<Member> {render} />,
    ];
    html! { <ContextComposer {contexts}><Layout /></ContextComposer> }
}
