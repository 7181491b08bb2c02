//! A menu with a provider and every kind of item, and a table with row actions.

use std::rc::Rc;

use yew::prelude::*;
use yew_composition::prelude::*;

struct Entry(u32);

impl TableRow for Entry {
    fn key(&self) -> Key {
        self.0.into()
    }
}

pub fn around(page: Html, count: &UseStateHandle<u32>) -> Html {
    let rows: Vec<_> = (0..**count).map(Entry).map(Rc::new).collect();
    let columns = vec![Column::new("Id", |entry: &Entry| html! { entry.0 }), Column::actions("")];
    let count = count.setter();
    let pick = Callback::from(move |entry: Rc<Entry>| count.set(entry.0));
    let onaction = pick.reform(|event: Menu::Event| Rc::new(Entry(event.action().len() as u32)));
    let render = move |actions: RowActions<Entry>| {
        actions.defaults(pick.clone(), pick.clone(), pick.clone())
    };
    html! {
        <Menu::Provider items={vec![Menu::Action::new("rename", "Rename")]} {onaction}>
            { page }
            <Menu::Root>
                <Menu::CheckboxItem action="grid">{ "Grid" }</Menu::CheckboxItem>
                <Menu::RadioGroup><Menu::RadioItem value="a">{ "A" }</Menu::RadioItem></Menu::RadioGroup>
                <Menu::Separator />
                <Menu::Sub label="More">
                    <Menu::Group><Menu::LinkItem href="/">{ "Home" }</Menu::LinkItem></Menu::Group>
                </Menu::Sub>
            </Menu::Root>
            <TableActionsProvider<Entry> {render}>
                <Table<Entry> {columns} {rows} />
            </TableActionsProvider<Entry>>
        </Menu::Provider>
    }
}
