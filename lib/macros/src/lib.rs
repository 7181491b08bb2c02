//! The procedural macros of `yew-composition`. Use them through that crate.
#![deny(missing_docs)]
