//! `and` and `or`.

use super::values::Values;

/// A `bool`. It is a trait for the sake of its error message.
#[diagnostic::on_unimplemented(
    message = "the rules `and` and `or` do not fit `{Self}`",
    label = "needs a `bool`",
    note = "choose another rule, or merge it yourself with `with = your_function`"
)]
pub trait Flag: Copy + Into<bool> {}

impl Flag for bool {}

impl<T> Values<T> {
    /// Whether all are true.
    pub fn and(self) -> T
    where
        T: Flag,
    {
        self.reduce(|all, next| if all.into() { next } else { all })
    }

    /// Whether any is true.
    pub fn or(self) -> T
    where
        T: Flag,
    {
        self.reduce(|any, next| if any.into() { any } else { next })
    }
}

#[cfg(test)]
mod tests {
    use super::super::values::values;

    #[test]
    fn every_chain_of_three_follows_the_truth_table() {
        for bits in 0..8 {
            let flags = [1, 2, 4].map(|bit| bits & bit != 0);
            assert_eq!(values(flags).and(), bits == 7);
            assert_eq!(values(flags).or(), bits != 0);
        }
    }
}
