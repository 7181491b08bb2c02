//! What every kind of item shares, in a popup and in a toolbar.

mod click;
mod component;
mod control;
mod handle;
mod props;
mod spec;
mod view;

pub(super) use component::{BaseItem, SpecProps, ToItemSpec};
pub(super) use control::{DialogCloser, Submitter};
pub(super) use handle::{Handlers, ItemHandle, ShownAs};
pub(super) use props::{action_props, item_props};
pub use spec::Place;
pub(super) use spec::{ItemKind, ItemSpec};
pub(super) use view::{view_content, view_element, view_menu_item};
