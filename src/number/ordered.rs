//! What reals, integers and ratios have in common: they lie on the number line.

use core::cmp::Ordering;

use num_rational::Ratio;
use num_traits::float::FloatCore;
use num_traits::{FromPrimitive, One, Zero};

use super::{Exact, Number, Real, Rescale, Width, for_each_integer};
use crate::factor::{Conversion, Fraction, Rounding, ratio_to_f32, ratio_to_f64};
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

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?, $halfway:expr, $mean:expr) => {
        impl $(<$parameter: Width>)? Ordered for $number {
            type Real = f64;

            #[inline]
            fn to_real(self) -> f64 {
                ratio_to_f64(self.to_ratio())
            }

            #[inline]
            fn convert_to_real<C: ConstantSteps>(self, _: C) -> f64 {
                Conversion::approximate(&C::CONVERSION, self.to_ratio())
            }

            #[inline]
            fn nearest_f32(self) -> f32 {
                ratio_to_f32(self.to_ratio())
            }

            #[inline]
            fn fraction(self) -> Option<Fraction> {
                Some(Fraction::of(self.to_ratio()))
            }

            #[inline]
            fn truncated(self) -> Truncated {
                Truncated::LowBits(self.to_ratio().to_integer().low_bits())
            }

            #[inline]
            fn convert_rounding<C: ConstantSteps>(self, _: C, rounding: Rounding) -> Option<Self> {
                let rounded = if let Some(line) = C::LINE
                    && let Some(wide) = line.rounded(self.to_ratio(), rounding)
                {
                    FromPrimitive::from_i64(wide)
                } else {
                    C::CONVERSION.rounded(self.to_ratio(), rounding)
                };
                rounded.map(Exact::from_integer)
            }

            #[inline]
            fn has_minus_sign(self) -> bool {
                self < Self::zero()
            }

            #[inline]
            fn negated(self) -> Self {
                Self::zero() - self
            }

            #[inline]
            fn sign(self) -> Self {
                match self.cmp(&Self::zero()) {
                    Ordering::Less => Self::one().negated(),
                    Ordering::Equal => self,
                    Ordering::Greater => Self::one(),
                }
            }

            #[inline]
            fn total_order(self, other: Self) -> Ordering {
                self.cmp(&other)
            }

            #[inline]
            fn euclidean_remainder(self, divisor: Self) -> Self {
                let remainder = self % divisor;
                match (remainder.has_minus_sign(), divisor.has_minus_sign()) {
                    (false, _) => remainder,
                    (true, false) => remainder + divisor,
                    (true, true) => remainder - divisor,
                }
            }

            #[inline]
            fn halfway_to(self, other: Self) -> Self {
                $halfway(self, other)
            }

            // An unsigned type cannot hold a negative span.
            #[inline]
            fn interpolate(self, end: Self, t: Self) -> Self {
                if end < self { self - (self - end) * t } else { self + (end - self) * t }
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            fn multiply_add(self, factor: Self, addend: Self) -> Self {
                self * factor + addend
            }

            fn mean(numbers: impl Iterator<Item = Self>) -> Option<Self> {
                $mean(numbers)
            }
        }
    };
}

macro_rules! integer {
    ($integer:ident) => {
        exact!($integer, $integer::midpoint, mean_of_integers);
    };
}

for_each_integer!(integer);
exact!(Ratio<I> where I, |a, b| mean_of_ratios([a, b].into_iter()).unwrap_or(a), mean_of_ratios);

/// The mean to the nearest integer, with ties away from zero.
fn mean_of_integers<I: Width>(numbers: impl Iterator<Item = I>) -> Option<I> {
    let (mut count, mut total) = (0i128, 0i128);
    for number in numbers {
        let sum = number.to_i128().and_then(|number| total.checked_add(number));
        (count, total) = (count + 1, sum.expect("the total of the readings exceeds `i128`"));
    }
    let (quotient, remainder) = (total.checked_div(count)?, total % count);
    I::from_i128(quotient + if 2 * remainder.abs() >= count { remainder.signum() } else { 0 })
}

fn mean_of_ratios<I: Width>(numbers: impl Iterator<Item = Ratio<I>>) -> Option<Ratio<I>> {
    let (count, total) =
        numbers.fold((I::zero(), Ratio::zero()), |(count, total), x| (count + I::one(), total + x));
    (!count.is_zero()).then(|| total / count)
}
