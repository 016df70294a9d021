//! What reals, integers and ratios have in common: they lie on the number line.

mod exact;
mod formulas;
mod real;

use core::cmp::Ordering;

pub use exact::order_across;

use super::{DynArithmetic, Real, Working};
use crate::factor::{Conversion, Fraction, Rounding, Unfit, Wide};
use crate::number::{ConstantMeeting, ConstantSteps};

/// A [`Real`], an integer, a `Ratio` or a fixed-point number. The functions follow their namesakes
/// on `f64`. The defaults calculate exactly, which is all that a fixed-point number needs.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity that holds a float, an integer or a `Ratio`, not `{Self}`",
    note = "in generic code, write `T: Real`"
)]
pub trait Ordered: DynArithmetic + PartialOrd {
    /// The type in which roots and other inexact results come: `f64` for exact numbers.
    type Real: Real;

    /// The nearest [`Self::Real`].
    #[inline]
    fn to_real(self) -> Self::Real {
        Working::of_wide(self.exact_as_wide())
    }

    /// Converts straight to [`Self::Real`], with one rounding.
    fn convert_to_real<C: ConstantSteps>(self, _: C) -> Self::Real {
        Real::literal(self.exact_as_wide().approximate(&C::CONVERSION))
    }

    /// The nearest `f32`, with one rounding.
    #[inline]
    fn nearest_f32(self) -> f32 {
        Working::of_wide(self.exact_as_wide())
    }

    /// The exact value, unless the number is not finite or its terms pass `u128`.
    #[inline]
    fn fraction(self) -> Option<Fraction> {
        self.exact_as_wide().to_fraction()
    }

    /// The number without its fraction, in the terms of `as`.
    #[inline]
    fn truncated(self) -> Truncated {
        let whole = self.exact_as_wide().to_whole(Rounding::Trunc).expect("a count fits 128 bits");
        Truncated::LowBits(if whole.negative { whole.numer.wrapping_neg() } else { whole.numer })
    }

    /// Converts and rounds to a whole number, or gives `None` if that does not fit.
    fn convert_rounding<C: ConstantSteps>(self, _: C, rounding: Rounding) -> Option<Self> {
        formulas::rounded(formulas::converted::<C>(self), rounding).ok()
    }

    /// Whether the number is negative, or is the -0 of a float.
    #[inline]
    fn has_minus_sign(self) -> bool {
        self.exact_as_wide().sign() == Some(Ordering::Less)
    }

    /// `-self`, if the type holds that.
    #[inline]
    fn negated(self) -> Result<Self, Unfit> {
        Self::nearest_to_wide(self.exact_as_wide().negated())
    }

    /// `signum`.
    #[inline]
    #[track_caller]
    fn sign(self) -> Self {
        let sign = self.exact_as_wide().sign().map_or(0, |sign| sign as i8);
        Self::nearest_to_wide(Wide::whole(sign)).expect("`signum` needs a number type that holds 1")
    }

    /// The arithmetic mean, or `None` of no numbers.
    fn mean(numbers: impl Iterator<Item = Self>) -> Option<Result<Self, Unfit>> {
        let add = |(count, total): (u64, Wide), x: Self| (count + 1, total.plus(x.exact_as_wide()));
        let (count, total) = numbers.fold((0, Wide::whole(0)), add);
        (count > 0).then(|| formulas::share(total, count, Rounding::Nearest))
    }

    // The other number of these is in units of its own, which `C` converts from or `M` has on its
    // right. For exact numbers only the result has to fit.

    /// `total_cmp`.
    fn total_order<C: ConstantSteps>(self, other: Self, _: C) -> Ordering {
        let to_self: &Conversion = &C::CONVERSION;
        Working::total_order_through(other.into_working(), to_self, self.into_working()).reverse()
    }

    /// `midpoint`.
    fn halfway_to<C: ConstantSteps>(self, other: Self, _: C) -> Result<Self, Unfit> {
        formulas::halfway::<C, _>(self, other)
    }

    /// `lerp`.
    fn interpolate<C: ConstantSteps>(self, end: Self, _: C, t: Self) -> Result<Self, Unfit> {
        formulas::interpolate::<C, _>(self, end, t)
    }

    /// `mul_add`.
    #[cfg(any(feature = "std", feature = "libm"))]
    fn multiply_add<C: ConstantSteps>(
        self,
        factor: Self,
        addend: Self,
        _: C,
    ) -> Result<Self, Unfit> {
        formulas::multiply_add::<C, _>(self, factor, addend)
    }

    /// `rem_euclid`.
    fn euclidean_remainder<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
        formulas::euclidean_remainder::<M, _>(self, divisor)
    }

    /// `div_euclid`.
    fn euclidean_quotient<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
        formulas::euclidean_quotient::<M, _>(self, divisor)
    }
}

/// What `as` casts to an integer: it saturates a float and wraps an integer.
pub enum Truncated {
    Float(f64),
    LowBits(u128),
}
