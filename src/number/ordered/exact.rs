//! [`Ordered`] for integers and ratios.

use core::cmp::Ordering;

use num_rational::Ratio;
use num_traits::{FromPrimitive, One, Zero};

use super::{Ordered, Truncated};
use crate::factor::{Conversion, Fraction, Rounding, ratio_to_f32, ratio_to_f64};
use crate::number::ConstantSteps;
use crate::number::{Exact, Width, for_each_integer};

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
                if let Some(line) = C::LINE {
                    if let Some(wide) = line.rounded(self.to_ratio(), rounding) {
                        return FromPrimitive::from_i64(wide).map(Exact::from_integer);
                    }
                }
                C::CONVERSION.rounded(self.to_ratio(), rounding).map(Exact::from_integer)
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
        exact!($integer, midpoint_of_integers, mean_of_integers);
    };
}

for_each_integer!(integer);
exact!(Ratio<I> where I, |a, b| mean_of_ratios([a, b].into_iter()).unwrap_or(a), mean_of_ratios);

/// The midpoint, rounded toward zero.
fn midpoint_of_integers<I: num_traits::PrimInt>(a: I, b: I) -> I {
    let floor = (a & b) + ((a ^ b) >> 1);
    if floor < I::zero() { floor + ((a ^ b) & I::one()) } else { floor }
}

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
