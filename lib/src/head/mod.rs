#![doc = include_str!("guide.md")]

mod components;
mod document;
#[cfg(feature = "inspector")]
mod inspect;
pub(crate) mod rules;
mod title;

pub use components::{HeadContent, HeadContentProps, PageTitle, PageTitleProps};
