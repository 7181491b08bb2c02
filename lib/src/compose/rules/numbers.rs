//! `sum` and `average`. Neither panics, whatever the numbers.

use std::cmp::Ordering;

use super::values::Values;

/// A primitive integer or float.
#[diagnostic::on_unimplemented(
    message = "the rules `sum` and `average` do not fit `{Self}`",
    label = "needs an integer or a float",
    note = "for text use `join = \"…\"`; for a list, `concat`; for anything else, \
            `with = your_function`"
)]
pub trait Number: Sized {
    /// The total. That of integers stops at the limits of the type.
    fn sum(values: Values<Self>) -> Self;
    /// The mean. That of integers is rounded towards zero.
    fn average(values: Values<Self>) -> Self;
}

impl<T> Values<T> {
    /// See [`Number::sum`].
    pub fn sum(self) -> T
    where
        T: Number,
    {
        T::sum(self)
    }

    /// See [`Number::average`].
    pub fn average(self) -> T
    where
        T: Number,
    {
        T::average(self)
    }
}

macro_rules! integers {
    ($($type:ty),+ => $wide:ty) => {$(
        #[diagnostic::do_not_recommend]
        impl Number for $type {
            fn sum(values: Values<Self>) -> Self {
                // Clamping once, at the end, makes the total independent of the order.
                let mut net_overflows = 0;
                let total = values.reduce(|total, value| {
                    let (total, wrapped) = total.overflowing_add(value);
                    if wrapped {
                        net_overflows += if value > 0 { 1 } else { -1 };
                    }
                    total
                });
                match net_overflows.cmp(&0) {
                    Ordering::Less => Self::MIN,
                    Ordering::Equal => total,
                    Ordering::Greater => Self::MAX,
                }
            }

            fn average(values: Values<Self>) -> Self {
                // Dividing first needs no total, which may not fit even the widest type.
                let count = values.len() as $wide;
                let (mut quotients, mut remainders): ($wide, $wide) = (0, 0);
                for value in values.into_values() {
                    quotients = quotients.wrapping_add((value as $wide).div_euclid(count));
                    remainders += (value as $wide).rem_euclid(count);
                }
                let floor = quotients.wrapping_add(remainders / count);
                let rounds_up = floor.cmp(&0).is_lt() && remainders % count != 0;
                (floor + <$wide>::from(rounds_up)) as Self
            }
        }
    )+};
}

integers!(i8, i16, i32, i64, isize => i64);
integers!(u8, u16, u32, u64, usize => u64);
integers!(i128 => i128);
integers!(u128 => u128);

macro_rules! floats {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Number for $type {
            fn sum(values: Values<Self>) -> Self {
                values.reduce(|total, value| total + value)
            }

            fn average(values: Values<Self>) -> Self {
                let count = values.len() as Self;
                let shares = values.map(|value| value / count);
                let total = values.sum();
                // Dividing last rounds less, but the total may overflow where the mean does not.
                if total.is_finite() { total / count } else { shares.sum() }
            }
        }
    )+};
}

floats!(f32, f64);

#[cfg(test)]
mod tests {
    use super::super::values::values;

    #[test]
    fn an_integer_sum_stops_at_the_limits() {
        assert_eq!(values([u8::MAX, 1]).sum(), u8::MAX);
        assert_eq!(values([i128::MIN, -1]).sum(), i128::MIN);
        assert_eq!(values([i32::MAX, 1, -2]).sum(), i32::MAX - 1);
    }

    #[test]
    fn small_integers_agree_with_wide_arithmetic() {
        let samples = || (i8::MIN..=i8::MAX).step_by(5);
        for (a, b) in samples().flat_map(|a| samples().map(move |b| (a, b))) {
            for c in samples() {
                let total = i32::from(a) + i32::from(b) + i32::from(c);
                assert_eq!(i32::from(values([a, b, c]).sum()), total.clamp(-128, 127));
                assert_eq!(i32::from(values([a, b, c]).average()), total / 3);
            }
        }
    }

    #[test]
    fn an_integer_average_rounds_towards_zero() {
        assert_eq!(values([1, 2]).average(), 1);
        assert_eq!(values([-1, -2]).average(), -1);
    }

    #[test]
    fn an_average_never_overflows() {
        assert_eq!(values([u128::MAX; 7]).average(), u128::MAX);
        assert_eq!(values([i128::MIN; 7]).average(), i128::MIN);
        assert_eq!(values([i64::MAX, i64::MIN]).average(), 0);
        assert_eq!(values([100_i8; 300]).average(), 100);
        assert_eq!(values([f64::MAX; 2]).average(), f64::MAX);
    }

    #[test]
    fn floats_follow_ieee_754() {
        assert_eq!(values([1.0, 2.0]).average(), 1.5);
        assert_eq!(values([f32::MAX; 2]).sum(), f32::INFINITY);
        assert!(values([1.0, f64::NAN]).sum().is_nan());
        assert!(values([1.0, f64::NAN]).average().is_nan());
    }
}
