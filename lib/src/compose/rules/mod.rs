//! The merge rules. None of them needs a DOM.
//!
//! Some rules treat certain types specially, which traits alone cannot express. Those types get an
//! inherent method, all others a trait method of the same name in [`fallbacks`], and the compiler
//! prefers the inherent one. As it goes by type and not by name, this sees through aliases.

mod by_type;
mod callbacks;
mod flags;
mod lists;
mod maps;
mod numbers;
mod order;
mod rule;
mod text;
mod values;

pub use rule::Rule;
pub use values::Values;

/// The methods that apply to a type with no inherent method of that name.
pub mod fallbacks {
    pub use super::by_type::{AnyRule, AnyStyleRule};
    pub use super::lists::AnyLists;
    pub use super::maps::AnyMaps;
    pub use super::values::AnyValues;
}
