//! [`Ordered`] for integers and ratios.

use core::cmp::Ordering;

use num_rational::Ratio;
use num_traits::{FromPrimitive, One, Zero};

use super::formulas::*;
use super::{Ordered, Truncated};
use crate::factor::{Conversion, Fraction, Rounding, Unfit, ratio_to_f32, ratio_to_f64};
use crate::number::{ConstantMeeting, ConstantSteps, Exact, Width, for_each_integer};

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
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
            fn negated(self) -> Result<Self, Unfit> {
                negated(self)
            }

            #[inline]
            fn sign(self) -> Self {
                match self.cmp(&Self::zero()) {
                    Ordering::Less => Self::zero() - Self::one(),
                    Ordering::Equal => self,
                    Ordering::Greater => Self::one(),
                }
            }

            fn mean(numbers: impl Iterator<Item = Self>) -> Option<Result<Self, Unfit>> {
                mean(numbers)
            }

            #[inline]
            fn total_order<C: ConstantSteps>(self, other: Self, _: C) -> Ordering {
                order_across::<C, _>(other, self).reverse()
            }

            #[inline]
            fn halfway_to<C: ConstantSteps>(self, other: Self, _: C) -> Result<Self, Unfit> {
                halfway::<C, _>(self, other)
            }

            #[inline]
            fn interpolate<C: ConstantSteps>(self, end: Self, _: C, t: Self) -> Result<Self, Unfit> {
                interpolate::<C, _>(self, end, t)
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            fn multiply_add<C>(self, factor: Self, addend: Self, _: C) -> Result<Self, Unfit>
            where
                C: ConstantSteps,
            {
                multiply_add::<C, _>(self, factor, addend)
            }

            #[inline]
            fn euclidean_remainder<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
                euclidean_remainder::<M, _>(self, divisor)
            }

            #[inline]
            fn euclidean_quotient<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
                euclidean_quotient::<M, _>(self, divisor)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
