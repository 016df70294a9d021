//! The form in which a number type calculates when its units are known only at run time.
//!
//! A float calculates as itself. An exact number calculates as a [`Wide`], so that only the result
//! has to fit its type.

use core::cmp::Ordering;

use super::{Real, Rescale, Scaling};
use crate::factor::{Conversion, Format, Legs, Meeting, Wide};

/// A number in the middle of a calculation. An overflow or a division by zero shows in the result.
pub trait Working: Copy {
    /// The nearest number to `exact`.
    fn of_wide(exact: Wide) -> Self;
    fn to_wide(self) -> Wide;
    /// The nearest number to one in a text.
    fn of_text(number: &unitful_syntax::Number<'_>) -> Self;

    /// The conversions that these two take in a sum or a difference.
    fn legs(meeting: &Meeting<'_>, left: Self, right: Self) -> Legs;
    fn through(self, scaling: impl Scaling) -> Self;
    fn opposite(self) -> Self;
    fn sum_with(self, other: Self) -> Self;
    fn difference_from(self, minuend: Self) -> Self;
    fn product_with(self, other: Self) -> Self;
    fn quotient_by(self, divisor: Self) -> Self;

    /// Compares `self`, in the source units of `conversion`, with `other` in its target units.
    fn compare_through(self, conversion: &Conversion, other: Self) -> Option<Ordering>;
    /// The same by the exact values, with a place for NaN.
    fn total_order_through(self, conversion: &Conversion, other: Self) -> Ordering;
    /// The infinity or the NaN that a float has become.
    fn as_not_finite(&self) -> Option<f64>;
}

impl<R: Real> Working for R {
    #[inline]
    fn of_wide(exact: Wide) -> R {
        let nearest = if R::IS_SINGLE { exact.to_f32().map(f64::from) } else { exact.to_f64() };
        R::literal(nearest.unwrap_or(f64::NAN))
    }

    #[inline]
    fn to_wide(self) -> Wide {
        Wide::of_float(self.nearest_f64())
    }

    #[inline(always)]
    fn of_text(number: &unitful_syntax::Number<'_>) -> R {
        use unitful_syntax::Number::{Decimal, Fraction, Infinity, NotANumber};

        use crate::factor::{ratio_to_f32, ratio_to_f64};
        let ratio = num_rational::Ratio::new_raw;
        R::literal(match *number {
            Decimal(decimal) if R::IS_SINGLE => decimal.to_f32().into(),
            Decimal(decimal) => decimal.to_f64(),
            Fraction { numer, denom } if R::IS_SINGLE => ratio_to_f32(ratio(numer, denom)).into(),
            Fraction { numer, denom } => ratio_to_f64(ratio(numer, denom)),
            Infinity => f64::INFINITY,
            NotANumber => f64::NAN,
        })
    }

    fn legs(meeting: &Meeting<'_>, left: R, right: R) -> Legs {
        let planned = meeting.of_sum(if R::IS_SINGLE { Format::F32 } else { Format::F64 });
        match planned.fallback {
            Some(fallback)
                if fallback.is_needed(left.nearest_f64(), right.nearest_f64(), false) =>
            {
                meeting.direct()
            }
            _ => planned.legs,
        }
    }

    #[inline(always)]
    fn through(self, scaling: impl Scaling) -> R {
        self.rescale(scaling)
    }

    #[inline(always)]
    fn opposite(self) -> R {
        -self
    }

    fn sum_with(self, other: R) -> R {
        self + other
    }

    fn difference_from(self, minuend: R) -> R {
        minuend - self
    }

    fn product_with(self, other: R) -> R {
        self * other
    }

    fn quotient_by(self, divisor: R) -> R {
        self / divisor
    }

    fn compare_through(self, conversion: &Conversion, other: R) -> Option<Ordering> {
        let reversed = &conversion.reversed();
        if conversion.is_identity() {
            self.partial_cmp(&other)
        } else if conversion.compares_in_target() {
            R::rescale_to_compare(self, &other, conversion, reversed).partial_cmp(&other)
        } else {
            self.partial_cmp(&R::rescale_to_compare(other, &self, reversed, conversion))
        }
    }

    fn total_order_through(self, conversion: &Conversion, other: R) -> Ordering {
        conversion.total_order(self.nearest_f64(), other.nearest_f64())
    }

    #[inline(always)]
    fn as_not_finite(&self) -> Option<f64> {
        Some(self.nearest_f64()).filter(|nearest| !nearest.is_finite())
    }
}

impl Working for Wide {
    #[inline(always)]
    fn of_wide(exact: Self) -> Self {
        exact
    }

    #[inline(always)]
    fn to_wide(self) -> Self {
        self
    }

    #[inline]
    fn of_text(number: &unitful_syntax::Number<'_>) -> Self {
        use unitful_syntax::Number::{Decimal, Fraction, Infinity, NotANumber};

        match *number {
            Decimal(ref decimal) => {
                let (digits, power) = decimal.significant();
                let append = |sum: Self, digit| sum.times_power(10, 1).plus(Self::whole(digit));
                digits.fold(Self::whole(0), append).times_power(10, power)
            }
            Fraction { numer, denom } => Self::of(num_rational::Ratio::new_raw(numer, denom)),
            Infinity | NotANumber => Self::UNDEFINED,
        }
    }

    #[inline]
    fn legs(meeting: &Meeting<'_>, _: Self, _: Self) -> Legs {
        meeting.exact()
    }

    #[inline]
    fn through(self, scaling: impl Scaling) -> Self {
        self.converted(&scaling.conversion())
    }

    #[inline]
    fn opposite(self) -> Self {
        self.negated()
    }

    #[inline]
    fn sum_with(self, other: Self) -> Self {
        self.plus(other)
    }

    #[inline]
    fn difference_from(self, minuend: Self) -> Self {
        minuend.minus(self)
    }

    #[inline]
    fn product_with(self, other: Self) -> Self {
        self.times(other)
    }

    #[inline]
    fn quotient_by(self, divisor: Self) -> Self {
        self.over(divisor)
    }

    #[inline]
    fn compare_through(self, conversion: &Conversion, other: Self) -> Option<Ordering> {
        self.compare(conversion, other)
    }

    #[inline]
    fn total_order_through(self, conversion: &Conversion, other: Self) -> Ordering {
        self.compare(conversion, other).expect("the value of an exact number is defined")
    }

    #[inline]
    fn as_not_finite(&self) -> Option<f64> {
        None
    }
}
