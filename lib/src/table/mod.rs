#![doc = include_str!("guide.md")]

mod actions;
mod column;
mod context_menu;
#[cfg(feature = "inspector")]
mod inspect;
mod keyed;
mod keys;
mod labels;
mod provider;
mod row;
mod row_bar;
mod row_binding;
mod row_click;
mod row_menu;
mod store;
mod view;

pub use actions::RowActions;
pub use column::Column;
pub use context_menu::ContextMenu;
pub use keyed::Keyed;
pub use keys::TableRow;
pub use labels::ActionLabels;
pub use provider::{TableActionsProvider, TableActionsProviderProps};
pub use row_bar::{RowBar, RowBarProps};
pub use row_menu::{RowMenu, RowMenuProps};
pub use view::{Table, TableProps};
