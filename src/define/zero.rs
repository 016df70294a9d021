//! The zero of an affine unit that is defined with a step.

use super::size::SizeProduct;
use crate::describe::{Nature, Radix, Terms, ZeroPoint};

/// Converts the quantity `number` in `units` to a number of steps from the absolute zero.
///
/// For 0 °C and a step of 1/128 K, that is 273.15 × 128.
///
/// # Panics
///
/// If the result is not a ratio of 64-bit integers. Only constants call this function, so that is a
/// compile error:
///
/// ```compile_fail,E0080
/// unitful::affineunit! { Irrational = "90°", step = "0.001 rad", symbol = "x" }
/// ```
///
/// ```compile_fail,E0080
/// unitful::affineunit! { TooFine = "0 °C", step = "1e-30 K", symbol = "x" }
/// ```
#[inline]
pub const fn zero_in_steps(
    number: ZeroPoint,
    units: Terms<'static>,
    step: Terms<'static>,
) -> ZeroPoint {
    let offset = match units.nature() {
        Nature::Affine { zero, .. } => zero,
        _ => ZeroPoint { numer: 0, denom: 1 },
    };
    let sum = (number.numer as i128 * offset.denom as i128)
        .checked_add(offset.numer as i128 * number.denom as i128)
        .expect(TOO_LONG);
    if sum == 0 {
        return ZeroPoint { numer: 0, denom: 1 };
    }
    let (numer, denom) = (sum.unsigned_abs(), number.denom as u128 * offset.denom as u128);
    let common = greatest_common_divisor(numer, denom);
    let mut terms = [numer / common, denom / common];

    let (factor, mut last) = (SizeProduct::quotient(units, step), None);
    while let Some(power) = factor.next_after(last) {
        let (Radix::Prime(prime), 1) = (power.radix, power.exponent.denom) else {
            panic!(
                "the zero must be a rational number of steps; write the zero and the step in the same unit"
            );
        };
        let (grows, shrinks) = if power.exponent.numer > 0 { (0, 1) } else { (1, 0) };
        let mut remaining = power.exponent.numer.unsigned_abs();
        while remaining > 0 && terms[shrinks] % prime as u128 == 0 {
            (terms[shrinks], remaining) = (terms[shrinks] / prime as u128, remaining - 1);
        }
        let multiplier = (prime as u128).checked_pow(remaining).expect(TOO_LONG);
        terms[grows] = terms[grows].checked_mul(multiplier).expect(TOO_LONG);
        last = Some(power.radix);
    }

    let [numer, denom] = terms;
    assert!(numer <= i64::MAX as u128 && denom <= u64::MAX as u128, "{}", TOO_LONG);
    ZeroPoint { numer: sum.signum() as i64 * numer as i64, denom: denom as u64 }
}

const TOO_LONG: &str = "the zero, counted in steps, must be a ratio of 64-bit integers; \
                        round the zero or the step to fewer digits";

#[inline]
const fn greatest_common_divisor(mut left: u128, mut right: u128) -> u128 {
    while right != 0 {
        (left, right) = (right, left % right);
    }
    left
}
