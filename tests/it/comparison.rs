//! `==` and `<`, within and across units.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use unitful::prelude::*;

use crate::assertions::{assert_same, ratio};

/// Checks every comparison operator, in both orders.
#[track_caller]
pub fn assert_order<A: PartialOrd<B>, B: PartialOrd<A>>(a: A, expected: Ordering, b: B) {
    assert_eq!((a.partial_cmp(&b), b.partial_cmp(&a)), (Some(expected), Some(expected.reverse())));
    assert_eq!([a == b, b == a, a != b], [expected.is_eq(), expected.is_eq(), expected.is_ne()]);
    assert_eq!([a < b, a >= b], [expected.is_lt(), expected.is_ge()]);
}

#[test]
fn floats_compare_in_the_finer_unit() {
    assert_order(678.0 * u!("μg/mL"), Equal, 678000.0 * u!("ng/mL"));
    assert_order(1.0 * u!("ft"), Equal, 12.0 * u!("in"));
    assert_order(1.0 * u!("mi"), Greater, 1.6 * u!("km"));
    assert_order(u!("m") * 1f32, Less, u!("cm") * 101f32);
    assert_order(0.0 * u!("m"), Equal, -0.0 * u!("km"));
    // In hours, the right side would underflow to 0.
    assert_order(0.0 * u!("hr"), Less, 5e-324 * u!("s"));
}

#[test]
fn integers_are_not_truncated() {
    assert_order(47 * u!("lb"), Less, 47 * u!("kg"));
    assert_order(1 * u!("mm"), Greater, 0 * u!("m"));
    assert_order(-1 * u!("mm"), Less, 0 * u!("m"));
    assert_order(50 * u!("in"), Equal, 127 * u!("cm"));
    assert_order(ratio(1, 3) * u!("hr"), Equal, 20 * u!("min"));
}

#[test]
fn exact_comparisons_cannot_overflow() {
    assert_order(i64::MAX * u!("km"), Greater, i64::MAX * u!("mm"));
    assert_order(i64::MIN * u!("km"), Less, i64::MIN * u!("mm"));
    assert_order(u!("m") * 255u8, Greater, u!("cm") * 255u8);
    assert_order(u!("cm") * (u128::MAX / 10), Less, u!("mm") * u128::MAX);
    assert_order(u!("cm") * (u128::MAX / 10 + 1), Greater, u!("mm") * u128::MAX);
    assert_order((1 << 56) * u!("m"), Less, ((100 << 56) + 1) * u!("cm"));
    assert_order(ratio(i64::MAX, i64::MAX - 1) * u!("ft"), Greater, 12 * u!("in"));
}

#[test]
fn factors_that_do_not_fit_still_order() {
    assert_order(u!("km") * 1u8, Greater, u!("m") * 255u8);
    assert_order(1 * u!("Ym"), Greater, i64::MAX * u!("ym"));
    assert_order(0 * u!("Ym"), Equal, 0 * u!("ym"));
    assert_order(57 * u!("°"), Less, 1 * u!("rad"));
    assert_order(58 * u!("°"), Greater, 1 * u!("rad"));
}

#[test]
fn number_types_mix() {
    assert_order(1 * u!("mm"), Equal, 0.1 * u!("cm"));
    assert_order(ratio(1, 4) * u!("m"), Less, 25.5 * u!("cm"));
}

#[test]
fn nan_is_unordered() {
    let (nan, one) = (f64::NAN * u!("m"), 1.0 * u!("cm"));
    assert_eq!((nan.partial_cmp(&one), one.partial_cmp(&nan)), (None, None));
    assert!(nan != one && nan != f64::NAN * u!("m"));
}

#[test]
fn dimensionless_quantities_compare_with_a_number_on_the_right() {
    let q = 1.0 * u!("μm/m");
    assert!(q == 1e-6 && q < 1.0 && q > 0);
    assert!(200 * u!("%") == 2 && 50 * u!("%") == ratio(1, 2) && 50 * u!("%") == 0.5);
    assert!(u!("%") * 50f32 == 0.5 && u!("%") * 200u8 > 1);
}

#[test]
fn exact_quantities_sort() {
    let mut times = [3 * u!("s"), -1 * u!("s"), 2 * u!("s")];
    times.sort();
    assert_same(times, [-1 * u!("s"), 2 * u!("s"), 3 * u!("s")]);
    assert!((1 * u!("min")..2 * u!("min")).contains(&(90 * u!("s"))));
}
