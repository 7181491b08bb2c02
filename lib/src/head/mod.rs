#![doc = include_str!("guide.md")]

mod components;
mod document;
pub(crate) mod rules;
mod title;

pub use components::{HeadContent, HeadContentProps, PageTitle, PageTitleProps};
