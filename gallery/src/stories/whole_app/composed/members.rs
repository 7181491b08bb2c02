use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::component;
use crate::stories::button::Button;
use crate::stories::whole_app::services::*;
use crate::stories::whole_app::views::*;

#[component]
pub fn MembersTab() -> Html {
    html! {
        <>
            <HeaderContent><Button::Root label="Export" /></HeaderContent>
            <Panel />
        </>
    }
}

#[component]
fn Panel() -> Html {
    let (pins, pin) = use_pins();
    let render = move |actions: RowActions<Member>| {
        html! { <>{ actions.item("Pin", pin.clone()) }{ actions.inherited() }</> }
    };
    html! {
        <section class="panel">
            <HeaderContent>{ unpin_button(&pins) }</HeaderContent> // + unpin
            <div class="spread"><h3>{ "Active" }</h3><Button::Root label="Sync" size="small" /></div>
            <TableActionsProvider<Member> {render} row_label={menu_label}>
                <List pins={(*pins).clone()} attrs={attrs! { data-testid="active" aria-label="Active members" }} />
            </TableActionsProvider<Member>>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    pins: Vec<u32>,
    attrs: Attrs,
}

#[component]
fn List(props: &ListProps) -> Html {
    let (store, mut columns) = (use_service::<Store>(), columns(&props.pins));
    columns.push(Column::actions("Actions"));
    html! { <Table<Member> {columns} rows={store.0.clone()} attrs={&props.attrs} /> }
}
