use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::prelude::*;
use yew_composition_macros::props_table;

use super::keys::unique_keys;
use super::row::{Row, RowSettings};
use super::{Column, ContextMenu, TableRow};
use crate::attrs::Attrs;
use crate::console::report;
use crate::menu::area::AreaListeners;
use crate::menu::context::WatchedContext;
use crate::menu::words::{Word, Words};

/// The props of [`Table`].
#[props_table]
#[derive(Properties)]
#[non_exhaustive]
pub struct TableProps<T: TableRow> {
    /// The columns, in order.
    pub columns: Vec<Column<T>>,
    /// The rows, in order. A row counts as changed when it is a different `Rc`, so `T` need not
    /// implement `PartialEq`.
    pub rows: Vec<Rc<T>>,
    /// Called with the row that the user clicks. A click on the row's menu, links or form controls
    /// does not count.
    #[prop_or_default]
    pub onrowclick: Option<Callback<Rc<T>>>,
    /// The table's caption, which is also its accessible name.
    #[prop_or_default]
    pub caption: Option<Html>,
    /// The content of a single full-width cell, shown while there are no rows. The default is "No
    /// rows".
    #[prop_or_else(no_rows)]
    pub empty: Html,
    /// Classes for the `<table>`.
    #[prop_or_default]
    pub class: Classes,
    /// Attributes and listeners for the `<table>`.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Returns the attributes and listeners for a row's `<tr>`. A row re-renders when its
    /// attributes change.
    #[prop_or_default]
    pub row_attrs: Option<Callback<Rc<T>, Attrs>>,
    /// With `true`, a right click or a long press on a row opens the row's menu. The default is
    /// `false`.
    #[prop_or_default]
    pub context_menu: ContextMenu,
}

fn no_rows() -> Html {
    Word::NoRows.english().into()
}

impl<T: TableRow> TableProps<T> {
    fn renders_the_same(&self, other: &Self) -> bool {
        self.columns == other.columns
            && self.onrowclick.is_some() == other.onrowclick.is_some()
            && (&self.caption, &self.empty, &self.class)
                == (&other.caption, &other.empty, &other.class)
            && (&self.attrs, &self.row_attrs, self.context_menu)
                == (&other.attrs, &other.row_attrs, other.context_menu)
            && self.rows.iter().map(Rc::as_ptr).eq(other.rows.iter().map(Rc::as_ptr))
    }

    fn row_settings(&self) -> Rc<RowSettings<T>> {
        let onclick = self.onrowclick.clone().map(RefCell::new);
        Rc::new(RowSettings {
            columns: self.columns.clone(),
            is_area: self.context_menu.is_on(),
            onclick,
        })
    }
}

impl<T: TableRow> PartialEq for TableProps<T> {
    fn eq(&self, other: &Self) -> bool {
        self.onrowclick == other.onrowclick && self.renders_the_same(other)
    }
}

/// A plain, unstyled `<table>` whose rows can each have a menu of actions.
///
/// The table does not know the actions. The nearest
/// [`TableActionsProvider`](super::TableActionsProvider) decides them, and [`Column::actions`]
/// shows them. For sorting, paging or virtual scrolling, write your own table and put a
/// [`RowMenu`](super::RowMenu) in each row.
///
/// # Example
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct User {
///     id: u32,
///     name: String,
/// }
///
/// impl TableRow for User {
///     fn key(&self) -> Key {
///         self.id.into()
///     }
/// }
///
/// fn users_table(rows: Vec<Rc<User>>, edit: Callback<Rc<User>>) -> Html {
///     let columns = vec![
///         Column::new("Name", |user: &User| html! { user.name.clone() }),
///         Column::actions("Actions"),
///     ];
///     let render = move |actions: RowActions<User>| actions.edit(edit.clone());
///     html! {
///         <TableActionsProvider<User> {render}>
///             <Table<User> caption="Users" {columns} {rows} />
///         </TableActionsProvider<User>>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The HTML has the whole table, with every menu closed.
#[doc = table_props_table!()]
pub struct Table<T> {
    shared: Rc<RowSettings<T>>,
    has_reported_keys: Cell<bool>,
    words: WatchedContext<Words>,
}

impl<T: TableRow> Component for Table<T> {
    type Message = ();
    type Properties = TableProps<T>;

    fn create(ctx: &Context<Self>) -> Self {
        let words = WatchedContext::new(&ctx.link().clone().into(), ctx.link().callback(|()| ()));
        Self { shared: ctx.props().row_settings(), has_reported_keys: Cell::new(false), words }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Self::Properties) -> bool {
        let new = ctx.props();
        match (&self.shared.onclick, &new.onrowclick) {
            _ if new.columns != old.columns || new.context_menu != old.context_menu => {
                self.shared = new.row_settings()
            }
            (Some(shared), Some(onrowclick)) => *shared.borrow_mut() = onrowclick.clone(),
            (None, None) => {}
            _ => self.shared = new.row_settings(),
        }
        !new.renders_the_same(old)
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let TableProps {
            columns, rows, caption, empty, class, attrs, row_attrs, context_menu, ..
        } = ctx.props();
        let (keys, repeated) = unique_keys(rows);
        if let Some(key) = repeated.filter(|_| !self.has_reported_keys.replace(true)) {
            report(&format!(
                "several rows of a <Table> have the key \"{key}\". All rows are shown, but an open \
                 menu may jump to another row when the rows move. Return a different value for \
                 each row from `TableRow::key`."
            ));
        }
        let headers = columns.iter().map(|column| {
            html! { <th scope="col" class={column.class.clone()}>{ &column.header }</th> }
        });
        let body: Html = if rows.is_empty() {
            let translated = || self.words.get().unwrap_or_default().get(Word::NoRows).into();
            let empty = if *empty == no_rows() { translated() } else { empty.clone() };
            html! { <tr><td colspan={columns.len().max(1).to_string()}>{ empty }</td></tr> }
        } else {
            let row = |(row, key): (&Rc<T>, _)| {
                let attrs = row_attrs.as_ref().map(|it| it.emit(row.clone())).unwrap_or_default();
                html! { <Row<T> {key} {row} shared={&self.shared} {attrs} /> }
            };
            rows.iter().zip(keys).map(row).collect()
        };
        let AreaListeners { oncontextmenu, onkeydown, onpointerdown } = context_menu.listeners();
        attrs.apply_to_part(html! {
            <table class={class.clone()}>
                if let Some(caption) = caption {
                    <caption>{ caption.clone() }</caption>
                }
                <thead><tr>{ for headers }</tr></thead>
                <tbody {oncontextmenu} {onkeydown} {onpointerdown}>{ body }</tbody>
            </table>
        })
    }
}
