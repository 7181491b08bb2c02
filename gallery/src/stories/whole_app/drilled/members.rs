use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::{attrs, Column, Menu, Table};

use super::button::TeamButton;
use super::header::{use_header, Header};
use super::items::{item, RowItems};
use crate::kit::component;
use crate::stories::whole_app::services::*;
use crate::stories::whole_app::views::*;

#[derive(PartialEq, Properties)]
pub struct MembersTabProps {
    pub header: Header,
    pub items: RowItems,
}

#[component]
pub fn MembersTab(props: &MembersTabProps) -> Html {
    use_header(&props.header, 1, None, html! { <TeamButton label="Export" /> });
    html! {
        <Panel items={&props.items}
            header={props.header.clone()} // + unpin
        />
    }
}

#[derive(PartialEq, Properties)]
struct PanelProps {
    items: RowItems,
    header: Header, // + unpin
}

#[component]
fn Panel(props: &PanelProps) -> Html {
    let ((pins, pin), inherited) = (use_pins(), props.items.clone());
    use_header(&props.header, 2, None, unpin_button(&pins)); // + unpin
    let items = move |member: Rc<Member>| {
        html! { <>{ item("Pin", &pin, &member) }{ inherited.emit(member) }</> }
    };
    html! {
        <section class="panel">
            <div class="spread"><h3>{ "Active" }</h3><TeamButton label="Sync" size="small" /></div>
            <List pins={(*pins).clone()} {items} test_id="active" label="Active members" />
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    pins: Vec<u32>,
    items: RowItems,
    test_id: &'static str,
    label: &'static str,
}

#[component]
fn List(props: &ListProps) -> Html {
    let (store, mut columns) = (use_service::<Store>(), columns(&props.pins));
    let items = props.items.clone();
    columns.push(Column::new("Actions", move |member: &Member| {
        let member = Rc::new(member.clone());
        html! { <Menu::Root label={menu_label(member.clone())}>{ items.emit(member) }</Menu::Root> }
    }));
    let attrs = attrs! { data-testid={props.test_id} aria-label={props.label} };
    html! { <Table<Member> {columns} rows={store.0.clone()} {attrs} /> }
}
