//! The type that every rule has.

use super::values::Values;

/// Which values of a chain count, and how they become one.
pub struct Rule<T> {
    /// Whether the chain is read from the outermost provider inwards.
    pub(in crate::compose) reversed: bool,
    /// The one value to take, if the rule does not combine them all.
    pub(in crate::compose) index: Option<usize>,
    pub(in crate::compose) combine: fn(Values<T>) -> T,
}

impl<T> Rule<T> {
    /// Makes one value of them all.
    pub fn combine(combine: fn(Values<T>) -> T) -> Self {
        Self { reversed: false, index: None, combine }
    }

    /// Takes one value, counting from the component's own.
    pub fn index(index: usize) -> Self {
        Self { reversed: false, index: Some(index), combine: Values::nearest }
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
