use yew::prelude::*;
use yew_composition::prelude::*;
use yew_router::prelude::*;

use super::crumbs::crumb;
use super::edit::Edit;
use super::members::MembersTab;
use crate::kit::component;
use crate::stories::button::Button;
use crate::stories::whole_app::services::*;
use crate::stories::whole_app::views::*;

#[component]
pub fn Team() -> Html {
    let (route, Session { is_owner }) = (use_route().unwrap_or(TeamRoute::Members), use_service());
    let (edit, remove) = (use_edit(), use_change(|| Change::Remove));
    let promote = use_change(|| Change::Promote); // + promote
    let render = move |actions: RowActions<Member>| {
        html! { <>
            { actions.edit(edit.clone()) }
            { actions.item("Make owner", promote.clone()) } // + promote
            { actions.inherited() }
            <Menu::Item confirm={format!("Remove {}?", actions.row().name)} destructive=true
                disabled={!is_owner} onselect={actions.bind(remove.clone())}>{ "Remove" }</Menu::Item>
        </> }
    };
    let content = match route {
        TeamRoute::Members => html! { <>{ tabs(&route) }<MembersTab /></> },
        TeamRoute::Invitations => html! { <>
            { crumb("Invitations") }
            <HeaderContent><Button::Root label="Invite" /></HeaderContent>
            { tabs(&route) }<Seats />
        </> },
        TeamRoute::Edit { id } => html! { <Edit {id} /> },
    };
    html! {
        <TableActionsProvider<Member> {render}>
            { crumb("Team") }
            <Button::Provider disabled={!is_owner}>{ content }</Button::Provider>
        </TableActionsProvider<Member>>
    }
}
