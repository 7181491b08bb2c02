//! What every kind of item shares, in a popup and in a toolbar.

mod component;
mod control;
mod handle;
mod props;
mod view;

pub(super) use component::{BaseItem, SpecProps, ToItemSpec};
pub use handle::Place;
pub(super) use handle::{DialogView, ItemHandle, ItemKind, ItemSpec, OpenDialog, ShownAs};
pub(super) use props::{action_props, item_props};
pub(super) use view::view_item;
