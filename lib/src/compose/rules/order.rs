//! `min` and `max`.

use std::cmp::Ordering;

use super::values::Values;

/// Anything that can be compared.
#[diagnostic::on_unimplemented(
    message = "the rules `min` and `max` do not fit `{Self}`",
    label = "needs a type that is `PartialOrd`",
    note = "derive `PartialOrd` for it, or merge it yourself with `with = your_function`"
)]
pub trait Ordered: PartialOrd {}

#[diagnostic::do_not_recommend]
impl<T: PartialOrd> Ordered for T {}

impl<T> Values<T> {
    /// The least value.
    pub fn min(self) -> T
    where
        T: Ordered,
    {
        extreme(self, Ordering::Less)
    }

    /// The greatest value.
    pub fn max(self) -> T
    where
        T: Ordered,
    {
        extreme(self, Ordering::Greater)
    }
}

/// The earlier value wins a tie. A NaN, which does not even compare to itself, loses to any other.
fn extreme<T: PartialOrd>(values: Values<T>, wanted: Ordering) -> T {
    values.reduce(|best, next| {
        if next.partial_cmp(&best) == Some(wanted) || best.partial_cmp(&best).is_none() {
            next
        } else {
            best
        }
    })
}

#[cfg(test)]
mod tests {
    use std::time::{Duration, UNIX_EPOCH};

    use super::super::values::values;

    #[test]
    fn anything_ordered_has_extremes() {
        assert_eq!(values(["b", "a", "c"]).min(), "a");
        let dates = [2, 3, 1].map(|seconds| UNIX_EPOCH + Duration::from_secs(seconds));
        assert_eq!(values(dates).max(), dates[1]);
    }

    #[test]
    fn nan_counts_only_when_there_is_nothing_else() {
        for position in 0..3 {
            let mut numbers = vec![1.0, 2.0];
            numbers.insert(position, f64::NAN);
            assert_eq!(values(numbers.clone()).min(), 1.0);
            assert_eq!(values(numbers).max(), 2.0);
        }
        assert!(values([f64::NAN; 2]).max().is_nan());
    }
}
