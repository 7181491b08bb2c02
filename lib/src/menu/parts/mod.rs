//! The components that go inside a menu or a bar.

mod action;
mod dialog_item;
mod group;
mod items;
mod radio;
#[cfg(feature = "router")]
mod route_item;
mod sub;

pub(super) use action::view_actions;
pub use action::Action;
pub use dialog_item::{DialogItem, DialogItemProps};
pub use group::{Group, GroupProps, Separator, SeparatorProps};
pub use items::{CheckboxItem, CheckboxItemProps, Item, ItemProps, LinkItem, LinkItemProps};
pub use radio::{RadioGroup, RadioGroupProps, RadioItem, RadioItemProps};
#[cfg(feature = "router")]
pub use route_item::{RouteItem, RouteItemProps};
pub use sub::{Sub, SubProps};
