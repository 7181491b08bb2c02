use yew::html::{ImplicitClone, IntoPropValue};

use crate::menu::area::AreaListeners;

/// The type of a [`Table`](super::Table)'s `context_menu` prop, which you write as a `bool`.
///
/// With `true`, each row is a [`Menu::Area`](crate::menu::Area), so a right click on a row opens
/// the row's menu. The prop has its own type so that the linker can drop that code from an app that
/// never sets the prop.
///
/// # Example
///
/// ```
/// use std::rc::Rc;
/// use yew::prelude::*;
/// use yew_composition::prelude::*;
///
/// fn table<T: TableRow>(columns: Vec<Column<T>>, rows: Vec<Rc<T>>) -> Html {
///     html! { <Table<T> {columns} {rows} context_menu=true /> }
/// }
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct ContextMenu(Option<fn() -> AreaListeners>);

impl ContextMenu {
    pub(super) fn is_on(self) -> bool {
        self.0.is_some()
    }

    pub(super) fn listeners(self) -> AreaListeners {
        self.0.map(|listeners| listeners()).unwrap_or_default()
    }
}

impl PartialEq for ContextMenu {
    fn eq(&self, other: &Self) -> bool {
        self.is_on() == other.is_on()
    }
}

impl ImplicitClone for ContextMenu {}

#[diagnostic::do_not_recommend]
impl IntoPropValue<ContextMenu> for bool {
    fn into_prop_value(self) -> ContextMenu {
        ContextMenu(self.then_some(AreaListeners::new))
    }
}
