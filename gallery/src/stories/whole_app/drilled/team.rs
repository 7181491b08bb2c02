use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::Menu;
use yew_router::prelude::*;

use super::button::TeamButton;
use super::edit::Edit;
use super::header::{use_header, Header};
use super::items::{item, RowItems};
use super::members::MembersTab;
use crate::kit::component;
use crate::stories::whole_app::services::*;
use crate::stories::whole_app::views::*;

#[derive(PartialEq, Properties)]
pub struct TeamProps {
    pub header: Header,
    pub items: RowItems,
}

#[component]
pub fn Team(props: &TeamProps) -> Html {
    use_header(&props.header, 0, Some("Team".into()), Html::default());
    let (route, Session { is_owner }) = (use_route().unwrap_or(TeamRoute::Members), use_service());
    let (edit, remove) = (use_edit(), use_change(|| Change::Remove));
    let promote = use_change(|| Change::Promote); // + promote
    let (header, inherited) = (props.header.clone(), props.items.clone());
    let items = move |member: Rc<Member>| {
        html! { <>
            { item("Edit", &edit, &member) }
            { item("Make owner", &promote, &member) } // + promote
            { inherited.emit(member.clone()) }
            <Menu::Item confirm={format!("Remove {}?", member.name)} destructive=true
                disabled={!is_owner} onselect={remove.reform(move |()| member.clone())}>{ "Remove" }</Menu::Item>
        </> }
    };
    match route {
        TeamRoute::Members => html! { <>{ tabs(&route) }<MembersTab {header} {items} /></> },
        TeamRoute::Invitations => html! { <>{ tabs(&route) }<Invitations {header} /></> },
        TeamRoute::Edit { id } => html! { <Edit {header} {id} /> },
    }
}

#[derive(PartialEq, Properties)]
struct InvitationsProps {
    header: Header,
}

#[component]
fn Invitations(props: &InvitationsProps) -> Html {
    let invite = html! { <TeamButton label="Invite" /> };
    use_header(&props.header, 1, Some("Invitations".into()), invite);
    html! { <Seats /> }
}
