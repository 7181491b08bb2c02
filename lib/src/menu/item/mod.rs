//! What every kind of item shares, in a popup and in a toolbar.

mod component;
mod control;
mod handle;
mod props;
mod view;

pub(super) use component::{BaseItem, SpecProps, ToItemSpec};
pub use handle::Place;
pub(super) use handle::{
    DialogContent, DialogSpec, ItemDialog, ItemHandle, ItemKind, ItemSpec, ShownAs, StartTask,
};
pub(super) use props::{action_props, item_props};
pub(super) use view::{view_content, view_element, view_menu_item};
