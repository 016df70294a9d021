//! Integer arithmetic that reports or clamps overflow.

use core::ops::Mul;

use num_rational::Ratio;

use super::argument::ReceiverNumber;
use crate::convert::Intervals;
use crate::dimension::SameDimension;
use crate::factor::Fraction;
use crate::number::{ConstantSteps, Width};
use crate::operation::{Adding, FromZero, Shifting};
use crate::quantity::Quantity;
use crate::quantity::ops::Addend;
use crate::units::{MayMeet, Supports, Units};

/// An interval that is a whole number of the units `U`, in the integer type `T`.
pub trait WholeStep<T, U> {
    /// `start` plus or minus this interval, or else the bound of `T` that the result passes.
    fn step(self, start: T, subtract: bool) -> Result<T, T>;
}

impl<A: Addend<Number = T, Units: Units>, T: Width, U: Units> WholeStep<T, U> for A
where
    U::Dim: SameDimension<<A::Units as Units>::Dim, Adding>,
    U: MayMeet<A::Units> + Supports<Shifting>,
    A::Units: Supports<FromZero>,
    T: ReceiverNumber<T, Intervals<A::Units, U>>,
{
    // The interval alone may be too large for `T` while the result fits, so this works in more bits.
    #[inline]
    fn step(self, start: T, subtract: bool) -> Result<T, T> {
        let factor = const {
            Intervals::<A::Units, U>::CONVERSION.fraction().expect("the class is whole").0
        };
        let interval = self.into_number();
        let bound =
            if (interval < T::zero()) == subtract { T::max_value() } else { T::min_value() };
        let result = if factor == 1 {
            if subtract { start.checked_sub(&interval) } else { start.checked_add(&interval) }
        } else if let Some(sum) = step_in_64_bits(start, interval, factor as i64, subtract) {
            T::from_i64(sum)
        } else {
            let interval = Fraction::of(Ratio::from_integer(interval));
            (if subtract { interval.negated() } else { interval })
                .times(factor, 1)
                .and_then(|interval| interval.plus(Fraction::of(Ratio::from_integer(start))))
                .and_then(|sum| T::from_sign_and_magnitude(sum.negative, sum.numer))
        };
        result.ok_or(bound)
    }
}

/// For a narrow `T` the optimizer sees that this cannot fail, and drops the general route.
#[inline(always)]
fn step_in_64_bits<T: Width>(start: T, interval: T, factor: i64, subtract: bool) -> Option<i64> {
    let step = interval.to_i64()?.checked_mul(if subtract { -factor } else { factor })?;
    start.to_i64()?.checked_add(step)
}

/// Integer arithmetic without overflow. Sums take any unit that is a whole multiple of the
/// receiver's, and answer in the receiver's.
///
/// ```
/// use unitful::prelude::*;
///
/// let depth = u!("mm") * 60_000u16;
/// assert_eq!(depth.checked_add(u!("m") * 5u16), Some(u!("mm") * 65_000u16));
/// assert_eq!(depth.checked_add(u!("m") * 6u16), None);
/// assert_eq!(depth.saturating_sub(u!("m") * 70u16).value(), 0);
/// assert_eq!(depth.checked_mul(2), None);
/// assert_eq!(depth.saturating_mul(u!("mm") * 2u16).to_string(), "65535 mm^2");
/// ```
impl<T, D, U> Quantity<T, D, U> {
    /// The sum, or `None` if it does not fit.
    #[inline]
    pub fn checked_add(self, interval: impl WholeStep<T, U>) -> Option<Self> {
        interval.step(self.value, false).ok().map(Self::wrap)
    }

    /// The difference, or `None` if it does not fit.
    #[inline]
    pub fn checked_sub(self, interval: impl WholeStep<T, U>) -> Option<Self> {
        interval.step(self.value, true).ok().map(Self::wrap)
    }

    /// The product with a number or a quantity, or `None` if it does not fit.
    #[inline]
    pub fn checked_mul<F: Addend<Number = T>, D2, W>(self, factor: F) -> Option<Quantity<T, D2, W>>
    where
        Self: Mul<F, Output = Quantity<T, D2, W>>,
        T: Width,
    {
        self.value.checked_mul(&factor.into_number()).map(Quantity::wrap)
    }

    /// The sum, or the bound of `T` that it passes.
    #[inline]
    pub fn saturating_add(self, interval: impl WholeStep<T, U>) -> Self {
        Self::wrap(interval.step(self.value, false).unwrap_or_else(|bound| bound))
    }

    /// The difference, or the bound of `T` that it passes.
    #[inline]
    pub fn saturating_sub(self, interval: impl WholeStep<T, U>) -> Self {
        Self::wrap(interval.step(self.value, true).unwrap_or_else(|bound| bound))
    }

    /// The product with a number or a quantity, or the bound of `T` that it passes.
    #[inline]
    pub fn saturating_mul<F: Addend<Number = T>, D2, W>(self, factor: F) -> Quantity<T, D2, W>
    where
        Self: Mul<F, Output = Quantity<T, D2, W>>,
        T: Width,
    {
        let factor = factor.into_number();
        let positive = (self.value < T::zero()) == (factor < T::zero());
        let bound = if positive { T::max_value() } else { T::min_value() };
        Quantity::wrap(self.value.checked_mul(&factor).unwrap_or(bound))
    }
}
