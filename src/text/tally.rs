//! The number of a text, from its digits to the type that is asked for.

use num_rational::Ratio;
use unitful_syntax::Number as Written;

use crate::describe::Terms;
use crate::factor::{Conversion, Lean, SmallFactor, Unfit, ratio_to_f32, ratio_to_f64};
use crate::number::{Between, Exact, Real, Rescale, Width, for_each_integer};

/// The part of [`DynNumber`](crate::generic::DynNumber) that reads text. It is not API.
pub trait FromWritten: Sized {
    type Tally: Tally;

    /// Whether the quick route pays for its code. On a microcontroller that reads exact
    /// numbers, flash counts for more than time.
    const IS_QUICK: bool;

    fn from_tally(tally: &Self::Tally) -> Result<Self, Unfit>;
}

/// The value of a text so far. Faults show only in the result.
pub trait Tally: Sized {
    fn of_written(number: &Written<'_>) -> Self;
    fn negate_tally(&mut self);
    fn add_to_tally(&mut self, number: &Written<'_>);
    fn convert_tally(&mut self, from: Terms<'_>, to: Terms<'_>);
    fn scale_tally(&mut self, factor: SmallFactor);
    /// The infinity or the NaN that a float has become.
    fn tally_not_finite(&self) -> Option<f64>;
    /// Whether the first scalar units are larger than the second.
    fn are_larger_units(first: Terms<'_>, second: Terms<'_>) -> bool;
}

impl<R: Real> FromWritten for R {
    type Tally = Float<R>;

    const IS_QUICK: bool = true;

    #[inline(always)]
    fn from_tally(tally: &Float<R>) -> Result<R, Unfit> {
        Ok(tally.0)
    }
}

pub struct Float<R>(R);

impl<R: Real> Tally for Float<R> {
    #[inline(always)]
    fn of_written(number: &Written<'_>) -> Self {
        Self(R::literal(match *number {
            Written::Decimal(decimal) if R::IS_SINGLE => decimal.to_f32().into(),
            Written::Decimal(decimal) => decimal.to_f64(),
            Written::Fraction { numer, denom } if R::IS_SINGLE => {
                ratio_to_f32(Ratio::new_raw(numer, denom)).into()
            }
            Written::Fraction { numer, denom } => ratio_to_f64(Ratio::new_raw(numer, denom)),
            Written::Infinity => f64::INFINITY,
            Written::NotANumber => f64::NAN,
        }))
    }

    #[inline(always)]
    fn negate_tally(&mut self) {
        self.0 = -self.0;
    }

    fn add_to_tally(&mut self, number: &Written<'_>) {
        self.0 += Self::of_written(number).0;
    }

    #[inline(never)]
    fn convert_tally(&mut self, from: Terms<'_>, to: Terms<'_>) {
        self.0 = self.0.rescale(Between(from, to));
    }

    #[inline(always)]
    fn scale_tally(&mut self, factor: SmallFactor) {
        self.0 = self.0.rescale(factor);
    }

    #[inline(always)]
    fn tally_not_finite(&self) -> Option<f64> {
        Some(self.0.nearest_f64()).filter(|nearest| !nearest.is_finite())
    }

    #[inline(never)]
    fn are_larger_units(first: Terms<'_>, second: Terms<'_>) -> bool {
        let step = Conversion::between(first, second);
        step.compares_in_target() && !step.is_identity()
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? FromWritten for $number {
            type Tally = Lean;

            const IS_QUICK: bool = cfg!(not(target_os = "none"));

            #[inline]
            fn from_tally(tally: &Lean) -> Result<Self, Unfit> {
                Self::from_ratio(tally.to_ratio()?).ok_or(Unfit::Inexact)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);

impl Tally for Lean {
    #[inline]
    fn of_written(number: &Written<'_>) -> Self {
        Self::of(number)
    }

    #[inline]
    fn negate_tally(&mut self) {
        self.negate();
    }

    #[inline]
    fn add_to_tally(&mut self, number: &Written<'_>) {
        self.add(&Self::of(number));
    }

    #[inline]
    fn convert_tally(&mut self, from: Terms<'_>, to: Terms<'_>) {
        self.convert(from, to);
    }

    #[inline]
    fn scale_tally(&mut self, factor: SmallFactor) {
        self.times(factor);
    }

    #[inline]
    fn tally_not_finite(&self) -> Option<f64> {
        None
    }

    #[inline]
    fn are_larger_units(first: Terms<'_>, second: Terms<'_>) -> bool {
        Self::factor(first, second).size().is_gt()
    }
}
