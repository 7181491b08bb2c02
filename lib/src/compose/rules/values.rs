//! The input of a rule.

use std::iter;

/// The values that a chain gives for one prop: at least one, so that every rule has a result.
pub struct Values<T> {
    /// How many links the chain has, including those that give no value.
    pub(super) link_count: usize,
    /// Each value is paired with the position of its link in the chain.
    first: (usize, T),
    rest: Vec<(usize, T)>,
}

impl<T> Values<T> {
    pub(crate) fn new(link_count: usize, mut rest: Vec<(usize, T)>) -> Option<Self> {
        (!rest.is_empty()).then(|| Self { link_count, first: rest.remove(0), rest })
    }

    /// The first value.
    pub fn nearest(self) -> T {
        self.first.1
    }

    /// The last value.
    pub fn outermost(self) -> T {
        self.reduce(|_, later| later)
    }

    /// What the user's function makes of the values.
    pub fn with(self, function: impl FnOnce(&[T]) -> T) -> T {
        function(&self.into_values().collect::<Vec<_>>())
    }

    pub(super) fn len(&self) -> usize {
        1 + self.rest.len()
    }

    pub(super) fn reduce(self, mut join: impl FnMut(T, T) -> T) -> T {
        self.rest.into_iter().fold(self.first.1, |joined, (_, value)| join(joined, value))
    }

    /// Calls `join` only if there are several values. A single value is returned without a copy.
    pub(super) fn join_several(self, join: impl FnOnce(Self) -> T) -> T {
        if self.rest.is_empty() {
            self.nearest()
        } else {
            join(self)
        }
    }

    pub(super) fn map<U>(&self, mut convert: impl FnMut(&T) -> U) -> Values<U> {
        let mut convert = |(position, value): &(usize, T)| (*position, convert(value));
        let first = convert(&self.first);
        Values { link_count: self.link_count, first, rest: self.rest.iter().map(convert).collect() }
    }

    pub(super) fn into_positioned(self) -> impl Iterator<Item = (usize, T)> {
        iter::once(self.first).chain(self.rest)
    }

    pub(super) fn into_values(self) -> impl Iterator<Item = T> {
        self.into_positioned().map(|(_, value)| value)
    }
}

impl<T> Values<Option<T>> {
    /// Applies `rule` to the values that are `Some`.
    pub fn present(self, rule: fn(Values<T>) -> T) -> Option<T> {
        let link_count = self.link_count;
        let present =
            self.into_positioned().filter_map(|(position, value)| Some((position, value?)));
        Values::new(link_count, present.collect()).map(rule)
    }
}

/// Values that are not `Option`s.
pub trait AnyValues<T> {
    /// Applies `rule` to all of them.
    fn present(self, rule: fn(Values<T>) -> T) -> T;
}

impl<T> AnyValues<T> for Values<T> {
    fn present(self, rule: fn(Values<T>) -> T) -> T {
        rule(self)
    }
}

/// A chain in which every link gives a value.
#[cfg(test)]
pub(super) fn values<T>(values: impl IntoIterator<Item = T>) -> Values<T> {
    let values: Vec<T> = values.into_iter().collect();
    Values::new(values.len(), values.into_iter().enumerate().collect()).unwrap()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_on_options_skips_none() {
        assert_eq!(values([None, Some(2), None, Some(3)]).present(Values::sum), Some(5));
        assert_eq!(values([Some(2), None]).present(Values::min), Some(2));
        assert_eq!(values([None::<i32>, None]).present(Values::sum), None);
    }

    #[test]
    fn a_function_gets_the_values_in_order() {
        assert_eq!(values([1, 2, 3]).with(|all| all[0] * 100 + all[1] * 10 + all[2]), 123);
    }
}
