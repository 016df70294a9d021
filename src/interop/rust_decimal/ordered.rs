//! The functions of a quantity of `Decimal`, such as `abs` and `round_to`, and casts.

use core::cmp::Ordering;

use rust_decimal::Decimal;

use super::{image, nearest, order, ratio, whole, wide};
use crate::factor::{Conversion, Fraction, Rounding, Unfit, Wide, ratio_to_f32, ratio_to_f64};
use crate::number::{CastFrom, ConstantMeeting, ConstantSteps, Ordered, Real, Truncated};
use crate::quantity::Part;

#[inline]
fn converted<C: ConstantSteps>(x: Decimal, _: C) -> Wide {
    wide(x).converted(&C::CONVERSION)
}

#[inline]
fn nearest_to(exact: Fraction) -> Option<Decimal> {
    let size = Wide::of(num_rational::Ratio::new_raw(exact.numer, exact.denom));
    nearest(if exact.negative { size.negated() } else { size }).ok()
}

/// How often `divisor` fits into `x`, with a remainder that is not negative.
#[inline]
fn count<M: ConstantMeeting>(x: Decimal, divisor: Decimal) -> Result<i128, Unfit> {
    let quotient = wide(x).over(wide(divisor)).converted(&const { M::DIRECT[1].reversed() });
    quotient.rounded(if divisor.has_minus_sign() { Rounding::Ceil } else { Rounding::Floor })
}

#[diagnostic::do_not_recommend]
impl Ordered for Decimal {
    type Real = f64;

    #[inline]
    fn to_real(self) -> f64 {
        ratio_to_f64(ratio(self))
    }

    fn convert_to_real<C: ConstantSteps>(self, _: C) -> f64 {
        C::CONVERSION.approximate(ratio(self))
    }

    #[inline]
    fn nearest_f32(self) -> f32 {
        ratio_to_f32(ratio(self))
    }

    #[inline]
    fn fraction(self) -> Option<Fraction> {
        Some(Fraction::of(ratio(self)))
    }

    #[inline]
    fn truncated(self) -> Truncated {
        Truncated::LowBits(ratio(self).to_integer() as u128)
    }

    fn convert_rounding<C: ConstantSteps>(self, _: C, rounding: Rounding) -> Option<Self> {
        Self::try_from_i128_with_scale(C::CONVERSION.rounded(ratio(self), rounding)?, 0).ok()
    }

    #[inline]
    fn has_minus_sign(self) -> bool {
        self < Self::ZERO
    }

    #[inline]
    fn negated(self) -> Result<Self, Unfit> {
        Ok(if self.is_zero() { self } else { -self })
    }

    #[inline]
    fn sign(self) -> Self {
        Self::from(self.mantissa().signum() as i64)
    }

    fn mean(numbers: impl Iterator<Item = Self>) -> Option<Result<Self, Unfit>> {
        let add = |(count, total): (i128, Wide), x| (count + 1, total.plus(wide(x)));
        let (count, total) = numbers.fold((0, whole(0)), add);
        (count > 0).then(|| nearest(total.over(whole(count))))
    }

    fn total_order<C: ConstantSteps>(self, other: Self, conversion: C) -> Ordering {
        order(other, self, conversion).reverse()
    }

    fn halfway_to<C: ConstantSteps>(self, other: Self, conversion: C) -> Result<Self, Unfit> {
        nearest(wide(self).plus(converted(other, conversion)).over(whole(2)))
    }

    fn interpolate<C: ConstantSteps>(
        self,
        end: Self,
        conversion: C,
        t: Self,
    ) -> Result<Self, Unfit> {
        nearest(wide(self).plus(converted(end, conversion).minus(wide(self)).times(wide(t))))
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    fn multiply_add<C>(self, factor: Self, addend: Self, conversion: C) -> Result<Self, Unfit>
    where
        C: ConstantSteps,
    {
        nearest(wide(self).times(wide(factor)).plus(converted(addend, conversion)))
    }

    fn euclidean_remainder<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
        let fitting =
            wide(divisor).converted(&M::DIRECT[1]).times(whole(count::<M>(self, divisor)?));
        nearest(wide(self).minus(fitting))
    }

    fn euclidean_quotient<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
        nearest(whole(count::<M>(self, divisor)?))
    }
}

/// A number becomes the nearest `Decimal`. A float counts with all its binary digits.
#[diagnostic::do_not_recommend]
impl CastFrom for Decimal {
    fn cast_from(source: impl Ordered) -> Option<Self> {
        let exact = match source.fraction() {
            Some(fraction) => fraction,
            // Only a float has no fraction, and one this small has none of 128 bits.
            None if source.to_real().nearest_f64().abs() < 1.0 => {
                return Self::from_f64_retain(source.to_real().nearest_f64());
            }
            None => return None,
        };
        nearest_to(exact)
    }

    fn checked_cast_from(source: impl Ordered) -> Option<Self> {
        Self::cast_from(source)
    }
}

impl Part for Decimal {
    #[inline]
    fn of((exact, _): (Option<Fraction>, f64)) -> Option<Self> {
        nearest_to(exact?)
    }

    #[inline]
    fn decimal_image(self, conversion: &Conversion) -> Option<Self> {
        image(self, conversion).ok()
    }
}
