//! What goes inside a menu.

mod checkbox_item;
mod choice;
mod group;
mod item;
mod link_item;
mod radio_group;
mod radio_item;
mod separator;
mod sub;

pub use checkbox_item::{CheckboxItem, CheckboxItemProps};
pub use group::{Group, GroupProps};
pub use item::{Item, ItemProps};
pub use link_item::{LinkItem, LinkItemProps};
pub use radio_group::{RadioGroup, RadioGroupProps};
pub use radio_item::{RadioItem, RadioItemProps};
pub use separator::{Separator, SeparatorProps};
pub use sub::{Sub, SubProps};
