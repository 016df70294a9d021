//! Complex numbers, matrices and arrays of `Ratio`s, whose own operators wrap.

use std::panic::catch_unwind;

use nalgebra::{Matrix2, Vector2};
use ndarray::array;
use num_complex::Complex;
use unitful::prelude::*;

use crate::assertions::panic_message;

fn whole(number: i16) -> Ratio<i16> {
    Ratio::from_integer(number)
}

/// Each must end in the library's own panic, which does not depend on overflow checks.
macro_rules! assert_unfit {
    ($($result:literal: $operation:expr;)*) => {$(
        let message = panic_message(|| $operation);
        let start = concat!("the ", $result, " of quantities in `m`");
        assert!(message.starts_with(start), "{}: {message}", stringify!($operation));
    )*};
}

#[test]
#[allow(clippy::op_ref)]
fn matrices_are_right_or_panic() {
    let v = Vector2::new(whole(1), whole(20_000)) * u!("m");
    assert_unfit! {
        "sum": v + v;
        "difference": &v - &-v;
        "product": v * whole(2);
        "product": whole(2) * v;
        "quotient": v / Ratio::new(1i16, 2);
        "quotient": v / (u!("s") * Ratio::new(1i16, 2));
        "sum": { let mut w = v; w += v; w };
        "product": { let mut w = v; w *= 2i16; w };
        "sum": Matrix2::repeat(whole(20_000)) * u!("m") * (Vector2::repeat(whole(1)) * u!("s"));
    }
    let swap = Matrix2::new(0, 1, 1, 0).map(whole);
    assert_eq!((swap * (v - v / whole(2))).value(), Vector2::new(whole(10_000), Ratio::new(1, 2)));
}

#[test]
fn arrays_are_right_or_panic() {
    let row = array![whole(1), whole(20_000)] * u!("m");
    let column = array![[whole(3)], [whole(15_000)]] * u!("m");
    assert_unfit! {
        "sum": &row + &column;
        "product": &row * &row;
        "sum": { let mut sum = row.clone(); sum += &row; sum };
    }
    assert_eq!((&row % &column).value(), array![[1, 2], [1, 5000]].mapv(whole));
}

#[test]
fn complex_numbers_are_right_or_panic() {
    let z = Complex::new(whole(1), whole(20_000)) * u!("m");
    assert_unfit! {
        "sum": z + z;
        "product": z.powi::<2>();
        "product": z * whole(2);
        "quotient": z / z;
        "difference": { let mut w = z; w -= -z; w };
    }

    // Small parts leave the same operators on `i128` far from their limits.
    let parts = [(0, 1), (1, 2), (-7, 3), (11, 1), (90, 7)];
    let numbers = || parts.into_iter().flat_map(|re| parts.map(|im| Complex::new(re, im)));
    let narrow = |z: Complex<(i16, i16)>| Complex::new(Ratio::from(z.re), Ratio::from(z.im));
    let widen = |z: Complex<Ratio<i16>>| {
        let [re, im] =
            [z.re, z.im].map(|x| Ratio::new(i128::from(*x.numer()), (*x.denom()).into()));
        Complex::new(re, im)
    };
    let mut answers = 0;
    for (a, b) in numbers().flat_map(|a| numbers().skip(1).map(move |b| (narrow(a), narrow(b)))) {
        let (p, q, x, y) = (a * u!("m"), b * u!("m"), widen(a), widen(b));
        for (found, expected) in [
            (catch_unwind(|| (p - q).value()), x - y),
            (catch_unwind(|| (p * q).value()), x * y),
            (catch_unwind(|| (p / q).value()), x / y),
            (catch_unwind(|| (p % q).value()), x % y),
        ] {
            if let Ok(found) = found {
                assert_eq!(widen(found), expected, "{a} with {b}");
                answers += 1;
            }
        }
    }
    assert!(answers > 1800, "only {answers} of 2400 have an answer");
}
