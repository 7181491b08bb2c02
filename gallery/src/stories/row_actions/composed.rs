use yew::prelude::*;
use yew_composition::prelude::*;

use crate::kit::component;
use crate::stories::people::*;

#[component]
pub fn App() -> Html {
    let (rows, delete) = use_people();
    let (view, edit) = (use_handler("view"), use_handler("edit"));
    let report = use_handler("report");

    let columns = vec![
        Column::new("Name", |person: &Person| html! { person.name.clone() }),
        Column::new("Role", |person: &Person| html! { person.role }),
        Column::actions("Actions"),
    ];
    let render = move |actions: RowActions<Person>| match actions.row().id {
        1 => actions.view(view.clone()),
        2 => html! {
            <>
                { actions.defaults(view.clone(), edit.clone(), delete.clone()) }
                <Menu::Separator />
                { actions.item("Report", report.clone()) }
            </>
        },
        _ => actions.defaults(view.clone(), edit.clone(), delete.clone()),
    };
    html! {
        <div class="page"><div class="scroller">
            <TableActionsProvider<Person> {render} row_label={menu_label}>
                <Table<Person> {columns} {rows} />
            </TableActionsProvider<Person>>
        </div></div>
    }
}
