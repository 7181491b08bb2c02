//! Patterns that end prop drilling in Yew.
#![deny(missing_docs)]
