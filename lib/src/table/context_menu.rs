use yew::html::{ImplicitClone, IntoPropValue};

use crate::menu::area::AreaListeners;

/// Whether each row of a [`Table`](super::Table) is a [`Menu::Area`](crate::menu::Area). Write it
/// as a `bool`.
///
/// The value carries the area's code, so a table without it does not download that.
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
