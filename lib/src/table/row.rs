//! One `<tr>` of a table.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::{Column, RowMenu, TableRow};

const CONTROL: &str = "a[href],button,input,label,select,summary,textarea";

/// What all rows of a table share. The table makes a new one only when rows have to render.
pub(super) struct Shared<T> {
    pub columns: Vec<Column<T>>,
    /// In a cell, so that a new handler renders no row.
    pub onclick: Option<RefCell<Callback<Rc<T>>>>,
}

#[derive(Properties)]
pub(super) struct RowProps<T: TableRow> {
    pub row: Rc<T>,
    pub shared: Rc<Shared<T>>,
}

impl<T: TableRow> PartialEq for RowProps<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row) && Rc::ptr_eq(&self.shared, &other.shared)
    }
}

pub(super) struct Row<T>(PhantomData<T>);

impl<T: TableRow> Component for Row<T> {
    type Message = ();
    type Properties = RowProps<T>;

    fn create(_: &Context<Self>) -> Self {
        Self(PhantomData)
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let RowProps { row, shared } = ctx.props();
        let onclick = shared.onclick.is_some().then(|| {
            let (row, shared) = (row.clone(), shared.clone());
            Callback::from(move |event: MouseEvent| {
                if let Some(onclick) = shared.onclick.as_ref().filter(|_| !is_on_control(&event)) {
                    let onclick = onclick.borrow().clone();
                    onclick.emit(row.clone());
                }
            })
        });
        let cells = shared.columns.iter().map(|column| {
            let content = match &column.cell {
                Some(cell) => (cell.render)(row),
                None => html! { <RowMenu<T> {row} column={&column.header} /> },
            };
            html! { <td class={column.class.clone()}>{ content }</td> }
        });
        html! { <tr {onclick}>{ for cells }</tr> }
    }
}

/// Whether the click was meant for a link or form control in a cell.
fn is_on_control(event: &MouseEvent) -> bool {
    let closest = |selector: &str| event.target_dyn_into::<Element>()?.closest(selector).ok()?;
    let control = closest(CONTROL);
    control.is_some_and(|control| closest("tr").is_none_or(|row| row.contains(Some(&control))))
}
