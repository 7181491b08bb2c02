#![doc = include_str!("guide.md")]

mod actions;
mod column;
mod focus_rescue;
mod keys;
mod labels;
mod provider;
mod row;
mod row_menu;
mod store;
mod view;

pub use actions::RowActions;
pub use column::Column;
pub use keys::TableRow;
pub use labels::ActionLabels;
pub use provider::{TableActionsProvider, TableActionsProviderProps};
pub use row_menu::{RowMenu, RowMenuProps};
pub use view::{Table, TableProps};
