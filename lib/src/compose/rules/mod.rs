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
mod text;
mod values;

pub use values::Values;

/// The methods that apply to a type with no inherent method of that name.
pub mod fallbacks {
    pub use super::by_type::{AnyRule, AnyStyleRule};
    pub use super::lists::AnyLists;
    pub use super::maps::AnyMaps;
    pub use super::values::AnyValues;
}

/// Which values of a chain count, and how they become one.
pub struct Rule<T> {
    pub(super) reversed: bool,
    pub(super) only: Option<usize>,
    pub(super) combine: fn(Values<T>) -> T,
}

impl<T> Rule<T> {
    /// Makes one value of them all.
    pub fn combine(combine: fn(Values<T>) -> T) -> Self {
        Self { reversed: false, only: None, combine }
    }

    /// Takes one value, counting from the component's own.
    pub fn index(index: usize) -> Self {
        Self { reversed: false, only: Some(index), combine: Values::nearest }
    }

    /// Takes the first value.
    pub fn nearest() -> Self {
        Self::index(0)
    }

    /// Takes the last value.
    pub fn outermost() -> Self {
        Self::nearest().reverse()
    }

    /// The same rule, reading the chain from its other end.
    pub fn reverse(self) -> Self {
        Self { reversed: !self.reversed, ..self }
    }
}
