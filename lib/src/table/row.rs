//! One `<tr>` of a table.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;

use super::column::Cell;
use super::row_click::is_on_row;
use super::{Column, RowMenu, TableRow};
use crate::attrs::Attrs;

/// What all rows of a table share. The table makes a new one only when rows have to render.
pub(super) struct RowSettings<T> {
    pub columns: Vec<Column<T>>,
    pub is_area: bool,
    /// In a cell, so that a new handler renders no row.
    pub onclick: Option<RefCell<Callback<Rc<T>>>>,
}

#[derive(Properties)]
pub(super) struct RowProps<T: TableRow> {
    pub row: Rc<T>,
    pub shared: Rc<RowSettings<T>>,
    pub attrs: Attrs,
}

impl<T: TableRow> PartialEq for RowProps<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
            && Rc::ptr_eq(&self.shared, &other.shared)
            && self.attrs == other.attrs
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
        let RowProps { row, shared, attrs } = ctx.props();
        let cells = shared.columns.iter().map(|column| {
            let content = match &column.cell {
                Cell::Own(cell) => (cell.render)(row),
                Cell::Menu => html! { <RowMenu<T> {row} column={&column.header} /> },
                Cell::Bar { max, view } => view(row, &column.header, *max),
            };
            html! { <td class={column.class.clone()}>{ content }</td> }
        });
        let area = shared.is_area.then_some("");
        if shared.onclick.is_none() {
            // Even a listener that is `None` costs an entry in Yew's registry.
            return attrs.apply_to_part(html! { <tr data-yc-area={area}>{ for cells }</tr> });
        }
        let (node, row, shared) = (NodeRef::default(), row.clone(), shared.clone());
        let element = node.clone();
        let onclick = move |click: MouseEvent| {
            let is_meant = |_: &_| element.cast().is_some_and(|row| is_on_row(&click, &row));
            let onclick = shared.onclick.as_ref().filter(is_meant).map(|it| it.borrow().clone());
            if let Some(onclick) = onclick {
                onclick.emit(row.clone());
            }
        };
        attrs.apply_to_part(
            html! { <tr ref={node} data-yc-area={area} {onclick}>{ for cells }</tr> },
        )
    }
}
