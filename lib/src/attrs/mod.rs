#![doc = include_str!("guide.md")]

mod apply;
mod attach;
pub(crate) mod attribute;
mod handle;
#[cfg(feature = "inspector")]
mod inspect;
pub(crate) mod list;

pub(crate) use attach::Attached;
pub use handle::Attrs;
