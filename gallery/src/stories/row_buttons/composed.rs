use yew::prelude::*;
use yew_composition::prelude::*;

use super::BUTTONS;
use crate::kit::{component, use_control};
use crate::stories::people::*;

#[component]
pub fn App() -> Html {
    let ((rows, delete), max) = (use_people(), use_control(BUTTONS));
    let (edit, view) = (use_handler("edit"), use_handler("view"));
    let columns = vec![
        Column::new("Name", |person: &Person| html! { person.name.clone() }),
        Column::new("Role", |person: &Person| html! { person.role }),
        Column::action_bar("Actions", max as usize),
    ];
    let render = move |actions: RowActions<Person>| {
        html! { <>
            { actions.edit(edit.clone()) }
            { actions.view(view.clone()) }
            { actions.delete(delete.clone()) }
        </> }
    };
    html! {
        <div class="page"><div class="scroller">
            <TableActionsProvider<Person> {render} row_label={menu_label}>
                <Table<Person> {columns} {rows} context_menu=true />
            </TableActionsProvider<Person>>
        </div></div>
    }
}
