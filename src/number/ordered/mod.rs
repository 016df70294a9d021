//! What reals, integers and ratios have in common: they lie on the number line.

mod exact;
mod formulas;
mod real;

use core::cmp::Ordering;

pub use formulas::order_across;

use super::{Number, Real};
use crate::factor::{Fraction, Rounding, Unfit};
use crate::number::{ConstantMeeting, ConstantSteps};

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
    fn negated(self) -> Result<Self, Unfit>;
    fn sign(self) -> Self;
    /// The arithmetic mean, or `None` of no numbers.
    fn mean(numbers: impl Iterator<Item = Self>) -> Option<Result<Self, Unfit>>;

    // The other number of these is in units of its own, which `C` converts from or `M` has on its
    // right. For exact numbers only the result has to fit.

    fn total_order<C: ConstantSteps>(self, other: Self, conversion: C) -> Ordering;
    fn halfway_to<C: ConstantSteps>(self, other: Self, conversion: C) -> Result<Self, Unfit>;
    fn interpolate<C: ConstantSteps>(
        self,
        end: Self,
        conversion: C,
        t: Self,
    ) -> Result<Self, Unfit>;
    #[cfg(any(feature = "std", feature = "libm"))]
    fn multiply_add<C>(self, factor: Self, addend: Self, conversion: C) -> Result<Self, Unfit>
    where
        C: ConstantSteps;
    fn euclidean_remainder<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit>;
    fn euclidean_quotient<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit>;
}

/// What `as` casts to an integer: it saturates a float and wraps an integer.
pub enum Truncated {
    Float(f64),
    LowBits(u128),
}
