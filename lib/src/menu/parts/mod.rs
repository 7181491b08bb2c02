//! What goes inside a menu.

mod checkbox_item;
mod dialog_item;
mod group;
mod item;
mod link_item;
mod radio_group;
mod radio_item;
#[cfg(feature = "router")]
mod route_item;
mod separator;
mod sub;

pub use checkbox_item::{CheckboxItem, CheckboxItemProps};
pub use dialog_item::{DialogItem, DialogItemProps};
pub use group::{Group, GroupProps};
pub(crate) use item::items_of;
pub use item::{Item, ItemProps};
pub use link_item::{LinkItem, LinkItemProps};
pub use radio_group::{RadioGroup, RadioGroupProps};
pub use radio_item::{RadioItem, RadioItemProps};
#[cfg(feature = "router")]
pub use route_item::{RouteItem, RouteItemProps};
pub use separator::{Separator, SeparatorProps};
pub use sub::{Sub, SubProps};
