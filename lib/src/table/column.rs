use std::any::TypeId;
use std::rc::Rc;

use yew::prelude::*;

use super::{RowBar, TableRow};

/// One column of a [`Table`](super::Table): a header, and what each row shows below the header.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// struct User {
///     name: String,
/// }
///
/// let columns = vec![
///     Column::new("Name", |user: &User| html! { user.name.clone() }),
///     Column::actions("Actions").class("narrow"),
/// ];
/// ```
pub struct Column<T> {
    pub(super) header: AttrValue,
    pub(super) class: Classes,
    pub(super) cell: Cell<T>,
}

pub(super) enum Cell<T> {
    Own(CellView<T>),
    Menu,
    /// The function pointer lets the linker drop the bar's code from an app that has no such
    /// column.
    Bar {
        max: usize,
        view: fn(&Rc<T>, &AttrValue, usize) -> Html,
    },
}

pub(super) struct CellView<T> {
    pub render: Rc<dyn Fn(&T) -> Html>,
    /// The type of a closure that captures nothing. All values of such a type do the same.
    stateless_type: Option<TypeId>,
}

impl<T> Column<T> {
    /// Creates a column that calls `cell` to render each row's cell.
    ///
    /// If `cell` captures nothing, you can create the column inline, and no row re-renders because
    /// of it. Otherwise create the column in `use_memo`.
    pub fn new<F: Fn(&T) -> Html + 'static>(header: impl Into<AttrValue>, cell: F) -> Self {
        let stateless_type = (size_of::<F>() == 0).then(TypeId::of::<F>);
        let cell = Cell::Own(CellView { render: Rc::new(cell), stateless_type });
        Self { cell, ..Self::actions(header) }
    }

    /// Creates a column that shows each row's actions in a [`RowMenu`](super::RowMenu).
    ///
    /// The nearest [`TableActionsProvider`](super::TableActionsProvider) decides the actions.
    pub fn actions(header: impl Into<AttrValue>) -> Self {
        Self { header: header.into(), class: Classes::new(), cell: Cell::Menu }
    }

    /// Creates a column that shows each row's actions in a [`RowBar`]: up to `max` as buttons, and
    /// the rest in a menu.
    ///
    /// # Example
    ///
    /// ```
    /// # use yew_composition::prelude::*;
    /// # struct User(u32);
    /// # impl TableRow for User { fn key(&self) -> Key { self.0.into() } }
    /// let column = Column::<User>::action_bar("Actions", 2);
    /// ```
    pub fn action_bar(header: impl Into<AttrValue>, max: usize) -> Self
    where
        T: TableRow,
    {
        let view = |row: &Rc<T>, column: &AttrValue, max: usize| html! { <RowBar<T> {row} {column} {max} /> };
        Self { cell: Cell::Bar { max, view }, ..Self::actions(header) }
    }

    /// Adds classes to the column's header and to each of its cells.
    #[must_use]
    pub fn class(mut self, class: impl Into<Classes>) -> Self {
        self.class.push(class);
        self
    }
}

impl<T> Clone for Column<T> {
    fn clone(&self) -> Self {
        let cell = match self.cell {
            Cell::Own(ref cell) => Cell::Own(CellView { render: cell.render.clone(), ..*cell }),
            Cell::Menu => Cell::Menu,
            Cell::Bar { max, view } => Cell::Bar { max, view },
        };
        Self { header: self.header.clone(), class: self.class.clone(), cell }
    }
}

impl<T> PartialEq for Column<T> {
    fn eq(&self, other: &Self) -> bool {
        self.header == other.header && self.class == other.class && self.cell == other.cell
    }
}

impl<T> PartialEq for Cell<T> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Own(own), Self::Own(other)) => own == other,
            (Self::Bar { max, .. }, Self::Bar { max: other, .. }) => max == other,
            (own, other) => matches!((own, other), (Self::Menu, Self::Menu)),
        }
    }
}

impl<T> PartialEq for CellView<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.render, &other.render)
            || self.stateless_type.is_some() && self.stateless_type == other.stateless_type
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_columns_that_capture_nothing_equal_their_next_version() {
        let plain = || Column::new("A", |row: &u8| html! { *row });
        let capturing = |extra: u8| Column::new("A", move |row: &u8| html! { row + extra });
        assert!(plain() == plain());
        assert!(plain() != Column::new("A", |row: &u8| html! { row + 1 }));
        assert!(plain() != plain().class("wide"));
        let kept = capturing(1);
        assert!(kept == kept.clone() && kept != capturing(2));
    }
}
