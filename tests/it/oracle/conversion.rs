//! Conversion, comparison and promotion of random values.

use fastrand::Rng;
use num_rational::BigRational;
use unitful::num_traits::{Signed, ToPrimitive, Zero};
use unitful::prelude::*;

use super::numbers::{Exact, Float, ROUNDS, Sample};
use super::scales::{Scale, big};
use crate::assertions::assert_same;

/// Each random `T` with its true value after conversion.
fn cases<T: Sample>(from: &str, to: &str) -> impl Iterator<Item = (T, BigRational)> {
    let (from, to, mut rng) = (Scale::of(from), Scale::of(to), Rng::with_seed(1));
    let values = std::iter::repeat_with(move || T::random(&mut rng));
    values.take(ROUNDS).map(move |x| (x, to.reading(from.in_si(x))))
}

fn check_exact<T: Sample, R: Exact + PartialEq>(from: &str, to: &str, convert: fn(T) -> Option<R>) {
    for (x, expected) in cases::<T>(from, to) {
        assert_eq!(convert(x), R::holding(&expected), "{x:?} {from} to {to}");
    }
}

fn check_float<T: Sample, R: Float>(from: &str, to: &str, convert: fn(T) -> R) {
    for (x, expected) in cases::<T>(from, to).filter(|(_, expected)| !expected.is_zero()) {
        assert!(convert(x).ulps_from(&expected) <= 1, "{x:?} {from} to {to}: {:?}", convert(x));
    }
}

#[test]
fn exact_conversions_are_exact_or_fail_only_if_the_result_does_not_fit() {
    macro_rules! check {
        ($number:ty, $from:literal, $to:literal) => {
            check_exact($from, $to, |x: $number| {
                (u!($from) * x).try_to(u!($to)).ok().map(Quantity::value)
            })
        };
    }
    for_each!(check, [i16, u32, i64, u128, Ratio<i16>, Ratio<i128>], ["m" "cm", "ft" "m", "°F" "°C"]);
    for_each!(check, [i64, Ratio<i64>], ["gal" "L", "psi" "Pa", "kn" "km/hr", "°F" "K"]);
}

#[test]
fn rounding_is_that_of_the_exact_result() {
    macro_rules! check {
        ($number:ty, $from:literal, $to:literal) => {
            for (x, exact) in cases::<$number>($from, $to) {
                let expected = [exact.round(), exact.floor(), exact.ceil(), exact.trunc()];
                if expected.iter().all(|value| <$number>::holding(value).is_some()) {
                    let (q, to) = (u!($from) * x, u!($to));
                    let rounded = [q.round_to(to), q.floor_to(to), q.ceil_to(to), q.trunc_to(to)];
                    assert_eq!(rounded.map(|q| q.value().exactly()), expected, "{q} to {to}");
                }
            }
        };
    }
    for_each!(check, [i16, i64], ["lb" "kg", "°F" "°C"]);
}

#[test]
fn floats_are_within_one_ulp() {
    macro_rules! check {
        ($number:ty, $from:literal, $to:literal) => {
            check_float($from, $to, |x: $number| (u!($from) * x).value_in(u!($to)))
        };
    }
    for_each!(check, [f32, f64], [
        "m" "cm", "km" "nm", "mi" "in", "ft" "m", "lb" "kg", "psi" "Pa", "eV" "J", "°" "rad"
    ]);
    for_each!(check, [i64, Ratio<i64>], ["eV" "J", "°" "rad"]);
}

// An offset cancels digits, so the error is relative to the reading and the offsets together.
#[test]
fn float_readings_are_as_good_as_their_offsets() {
    macro_rules! check {
        ($number:ty, $from:literal, $to:literal) => {
            for (x, expected) in cases::<$number>($from, $to) {
                let error = (u!($from) * x).value_in(u!($to)).exactly() - &expected;
                let bound = (expected.abs() + big("460")) * (2.0 * <$number>::EPSILON).exactly();
                assert!(error.abs() <= bound, "{x} {} to {}", $from, $to);
            }
        };
    }
    for_each!(check, [f32, f64], ["°F" "°C", "°F" "K", "°C" "K"]);
}

#[test]
fn exact_comparisons_are_exact() {
    type Order = Option<std::cmp::Ordering>;
    fn check_order<T: Exact>(left: &str, right: &str, compare: fn(T, T) -> (Order, bool)) {
        let mut rng = Rng::with_seed(2);
        for (x, tie) in cases::<T>(left, right) {
            let close = [&tie, &tie.floor(), &tie.ceil()].map(T::holding);
            for y in close.into_iter().flatten().chain([T::random(&mut rng)]) {
                let expected = tie.cmp(&y.exactly());
                assert_eq!(
                    compare(x, y),
                    (Some(expected), expected.is_eq()),
                    "{x:?} {left}, {y:?}"
                );
            }
        }
    }
    macro_rules! check {
        ($number:ty, $left:literal, $right:literal) => {
            check_order::<$number>($left, $right, |x, y| {
                let (a, b) = (u!($left) * x, u!($right) * y);
                (a.partial_cmp(&b), a == b)
            })
        };
    }
    for_each!(check, [i16, i64, u128, Ratio<i128>], ["m" "cm", "ft" "m", "°F" "°C"]);
}

#[test]
fn float_comparisons_are_symmetric() {
    for (x, tie) in cases::<f64>("ft", "m") {
        let tie = tie.to_f64().unwrap();
        for y in [-1, 0, 1].map(|step| f64::from_bits(tie.to_bits().saturating_add_signed(step))) {
            let (a, b) = (x * u!("ft"), y * u!("m"));
            assert_eq!(a.partial_cmp(&b), b.partial_cmp(&a).map(|order| order.reverse()));
            assert_eq!(a == b, b == a);
        }
    }
}

#[test]
fn promotion_is_symmetric_and_keeps_the_physical_value() {
    let mut rng = Rng::with_seed(3);
    macro_rules! check {
        ($($left:literal $right:literal),*) => {$(
            let (left, right) = (Scale::of($left), Scale::of($right));
            for _ in 0..ROUNDS {
                let (x, y) = (i64::random(&mut rng) >> 32, i64::random(&mut rng) >> 32);
                let (a, b) = promote(x * u!($left), y * u!($right));
                assert_same(promote(y * u!($right), x * u!($left)), (b, a));
                assert_eq!([a, b].map(|q| q.value().exactly()), [left.in_si(x), right.in_si(y)]);
                assert_eq!(x * u!($left) - y * u!($right), a - b);

                let (x, y) = (f64::random(&mut rng), f64::random(&mut rng));
                let (a, b) = promote(x * u!($left), y * u!($right));
                assert_same(promote(y * u!($right), x * u!($left)), (b, a));
                assert!(a.value().ulps_from(&left.in_si(x)) <= 1);
                assert!(b.value().ulps_from(&right.in_si(y)) <= 1);
            }
        )*};
    }
    check!("km" "in", "hr" "s", "kn" "km/hr", "°C" "°F");
}
