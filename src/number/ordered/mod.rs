//! What reals, integers and ratios have in common: they lie on the number line.

mod exact;
mod real;

use core::cmp::Ordering;

use super::{Number, Real};
use crate::factor::{Fraction, Rounding};
use crate::number::ConstantSteps;

/// A [`Real`], an integer or a `Ratio`. The functions follow their namesakes on `f64`.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity that holds a float, an integer or a `Ratio`, not `{Self}`",
    note = "in generic code, write `T: Real`"
)]
pub trait Ordered: Number + Copy + PartialOrd {
    /// The type in which roots and other inexact results come: `f64` for exact numbers.
    type Real: Real;

    fn to_real(self) -> Self::Real;
    /// Converts straight to [`Self::Real`], with one rounding.
    fn convert_to_real<C: ConstantSteps>(self, conversion: C) -> Self::Real;
    fn nearest_f32(self) -> f32;
    /// The exact value, unless the number is not finite or its terms pass `u128`.
    fn fraction(self) -> Option<Fraction>;
    /// The number without its fraction, in the terms of `as`.
    fn truncated(self) -> Truncated;
    /// Converts and rounds to a whole number, or gives `None` if that does not fit.
    fn convert_rounding<C: ConstantSteps>(self, conversion: C, rounding: Rounding) -> Option<Self>;

    fn has_minus_sign(self) -> bool;
    fn negated(self) -> Self;
    fn sign(self) -> Self;
    fn total_order(self, other: Self) -> Ordering;
    fn euclidean_remainder(self, divisor: Self) -> Self;
    fn halfway_to(self, other: Self) -> Self;
    fn interpolate(self, end: Self, t: Self) -> Self;
    #[cfg(any(feature = "std", feature = "libm"))]
    fn multiply_add(self, factor: Self, addend: Self) -> Self;
    /// The arithmetic mean, or `None` of no numbers.
    fn mean(numbers: impl Iterator<Item = Self>) -> Option<Self>;

    #[inline]
    fn absolute(self) -> Self {
        if self.has_minus_sign() { self.negated() } else { self }
    }
}

/// What `as` casts to an integer: it saturates a float and wraps an integer.
pub enum Truncated {
    Float(f64),
    LowBits(u128),
}
