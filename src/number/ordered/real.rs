//! [`Ordered`] for floats and their stand-ins.

use core::cmp::Ordering;

use num_traits::float::FloatCore;

use super::{Ordered, Truncated};
use crate::factor::{Fraction, Rounding};
use crate::number::ConstantSteps;
use crate::number::{Real, Rescale};

#[diagnostic::do_not_recommend]
impl<R: Real> Ordered for R {
    type Real = R;

    #[inline(always)]
    fn to_real(self) -> R {
        self
    }

    #[inline(always)]
    fn convert_to_real<C: ConstantSteps>(self, conversion: C) -> R {
        self.rescale(conversion)
    }

    #[inline]
    fn nearest_f32(self) -> f32 {
        self.nearest_f64() as f32
    }

    fn fraction(self) -> Option<Fraction> {
        let value = self.nearest_f64();
        if value == 0.0 || !value.is_finite() {
            return value.is_finite().then_some(Fraction::ZERO);
        }
        let (mantissa, exponent, sign) = FloatCore::integer_decode(value);
        let zeros = mantissa.trailing_zeros();
        let (odd, exponent) = ((mantissa >> zeros) as u128, exponent as i32 + zeros as i32);
        let power = 1u128.checked_shl(exponent.unsigned_abs())?;
        let (numer, denom) = if exponent < 0 { (odd, power) } else { (odd.checked_mul(power)?, 1) };
        Some(Fraction { negative: sign < 0, numer, denom })
    }

    #[inline]
    fn truncated(self) -> Truncated {
        Truncated::Float(self.nearest_f64())
    }

    #[inline]
    fn convert_rounding<C: ConstantSteps>(self, conversion: C, rounding: Rounding) -> Option<R> {
        let value = self.rescale(conversion).nearest_f64();
        Some(R::literal(match rounding {
            Rounding::Nearest => FloatCore::round(value),
            Rounding::Floor => FloatCore::floor(value),
            Rounding::Ceil => FloatCore::ceil(value),
            Rounding::Trunc => FloatCore::trunc(value),
        }))
    }

    #[inline]
    fn has_minus_sign(self) -> bool {
        self.nearest_f64().is_sign_negative()
    }

    #[inline]
    fn negated(self) -> R {
        -self
    }

    #[inline]
    fn sign(self) -> R {
        R::literal(self.nearest_f64().signum())
    }

    #[inline]
    fn total_order(self, other: R) -> Ordering {
        self.nearest_f64().total_cmp(&other.nearest_f64())
    }

    #[inline]
    fn euclidean_remainder(self, divisor: R) -> R {
        let remainder = self % divisor;
        if remainder < R::literal(0.0) { remainder + divisor.absolute() } else { remainder }
    }

    #[inline]
    fn halfway_to(self, other: R) -> R {
        let (sum, half) = (self + other, R::literal(0.5));
        if sum.nearest_f64().is_finite() { sum * half } else { self * half + other * half }
    }

    // Starting from the nearer end makes both ends exact.
    #[inline]
    fn interpolate(self, end: R, t: R) -> R {
        if t < R::literal(0.5) {
            self + (end - self) * t
        } else {
            end + (end - self) * (t - R::literal(1.0))
        }
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    fn multiply_add(self, factor: R, addend: R) -> R {
        self.real_mul_add(factor, addend)
    }

    // Readings cluster far from zero, so summing their distances from the first loses less. Those
    // distances can overflow where the plain total does not.
    fn mean(mut numbers: impl Iterator<Item = R>) -> Option<R> {
        let first = numbers.next()?;
        let (mut count, mut distances, mut total) = (1u64, R::literal(0.0), first);
        for x in numbers {
            (count, distances, total) = (count + 1, distances + (x - first), total + x);
        }
        let count = R::literal(count as f64);
        Some(if distances.nearest_f64().is_finite() {
            first + distances / count
        } else {
            total / count
        })
    }
}
